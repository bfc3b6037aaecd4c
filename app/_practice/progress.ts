// What this browser has tried and solved. Practice needs no account, so the server keeps none of it.
import { z } from "zod";
import { stored, useStored } from "../_client/stored.ts";
import type { Entry } from "./library.ts";

const saved = z.array(z.object({ id: z.string(), solved: z.boolean() })).catch([]);

/** The exercise that was checked last comes last. */
export type Progress = z.infer<typeof saved>;

const progress = stored("practice", (found) => saved.parse(found));

export const useProgress = (): Progress => useStored(progress) ?? [];

export const isSolved = (all: Progress, id: string): boolean => all.some((each) => each.id === id && each.solved);

/** What was solved stays solved, so that trying another answer costs nothing. */
export function recordCheck(id: string, correct: boolean): void {
  const all = progress.get();
  progress.set([...all.filter((each) => each.id !== id), { id, solved: correct || isSolved(all, id) }]);
}

/** The first unsolved exercise from this index on, going round to the beginning. */
export const firstUnsolved = (library: Entry[], all: Progress, from: number): Entry | undefined =>
  [...library.slice(from), ...library.slice(0, from)].find(({ id }) => !isSolved(all, id));
