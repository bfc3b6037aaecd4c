import type { AnswerStorage } from "../kind.ts";
import { latestForms, linesPicture, MAX_PICTURE_LINES } from "../pictures.ts";
import { readDerivation } from "../steps.ts";
import { stepsOf } from "../text.ts";

export const deriveWord: AnswerStorage<"derive-word"> = {
  read(doc, key, { grammar }) {
    const derivation = readDerivation(doc, key, 0, grammar);
    return { draft: { derivation }, problem: derivation.length === 1 ? "Choose a rule first." : undefined };
  },
  picture: ({ derivation }) => linesPicture(latestForms(derivation, MAX_PICTURE_LINES)),
  lines: ({ derivation }) => [stepsOf(derivation)],
};
