import { upgradeVerdict } from "@stackroom/automata";
import type { Checked } from "@stackroom/document";
import { useMemo } from "react";
import { z } from "zod";
import { stored, useStored } from "../_client/stored.ts";

const word = z.array(z.string()).nullable();
// Loose, so that a verdict keeps its codes where it has them.
const verdict = z.looseObject({
  correct: z.boolean(),
  feedback: z.string(),
  checkedUpTo: z.number().nullable(),
  missing: word,
  extra: word,
  faults: z.array(z.looseObject({ index: z.number(), reason: z.string() })),
  mistake: z.string().nullable(),
});
const saved = z.object({ verdict: verdict.transform(upgradeVerdict), fingerprint: z.string() });

/** The latest verdict on an exercise, which this browser keeps as it does the answer. */
export function useLastVerdict(id: string): [Checked | undefined, (last: Checked) => void] {
  const kept = useMemo(() => stored(`verdict.${id}`, (found) => saved.safeParse(found).data), [id]);
  return [useStored(kept), kept.set];
}
