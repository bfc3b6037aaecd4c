// What this browser has tried and solved. Practice needs no account, so the server keeps none of it.
import { gradeOf, NO_LIMITS } from "@stackroom/operations";
import { z } from "zod";
import { stored, useStored } from "../_client/stored.ts";
import type { Entry } from "./library.ts";

const saved = z.array(z.object({ id: z.string(), solved: z.boolean() })).catch([]);

/** The exercise that was checked last comes last. */
export type Progress = z.infer<typeof saved>;

const progress = stored("practice", (found) => saved.parse(found));

export const useProgress = (): Progress => useStored(progress) ?? [];

export const isSolved = (all: Progress, id: string): boolean => all.some((each) => each.id === id && each.solved);

/** The browser keeps no attempts, so what they came to stands in for them as one. */
export function recordCheck(id: string, correct: boolean): void {
  const all = progress.get();
  const attempts = [isSolved(all, id), correct].map((correct, id) => ({
    id,
    correct,
    isHomework: false,
    isRepeat: false,
  }));
  const solved = gradeOf(attempts, null, NO_LIMITS).correct === true;
  progress.set([...all.filter((each) => each.id !== id), { id, solved }]);
}

/** The first unsolved exercise from this index on, going round to the beginning. */
export const firstUnsolved = (library: Entry[], all: Progress, from: number): Entry | undefined =>
  [...library.slice(from), ...library.slice(0, from)].find(({ id }) => !isSolved(all, id));
