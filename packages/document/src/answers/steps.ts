// A derivation is one value, replaced whole: each step depends on the one before, so two people's steps cannot be mixed.
import { replayDerivation, symbolForms, type Derivation, type Grammar } from "@stackroom/automata";
import type * as Y from "yjs";
import { z } from "zod";
import { readField, writeField } from "./fields.ts";

const MAX_STEPS = 800;
const stored = z
  .array(z.object({ at: z.int().nonnegative(), rule: z.string() }))
  .max(MAX_STEPS)
  .catch([]);

/** The place in the sentential form that is rewritten, and the rule as it is printed. */
export type AnswerStep = z.infer<typeof stored>[number];

export const readAnswerSteps = (doc: Y.Doc, sheetId: string, which: number): AnswerStep[] =>
  stored.parse(readField(doc, sheetId, `derivation/${which}`));

export function setAnswerSteps(doc: Y.Doc, sheetId: string, which: number, steps: AnswerStep[]): void {
  writeField(doc, sheetId, `derivation/${which}`, steps);
}

/** The sentential forms, up to the first step that the grammar does not allow. */
export const readDerivation = (doc: Y.Doc, sheetId: string, which: number, grammar: Grammar): Derivation =>
  symbolForms(replayDerivation(grammar, readAnswerSteps(doc, sheetId, which)));
