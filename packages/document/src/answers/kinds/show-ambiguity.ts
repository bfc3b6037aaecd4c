import type { AnswerStorage } from "../kind.ts";
import { latestForms, linesPicture } from "../pictures.ts";
import { readDerivation } from "../steps.ts";
import { stepsOf } from "../text.ts";

export const showAmbiguity: AnswerStorage<"show-ambiguity"> = {
  read(doc, key, { grammar }) {
    const [first, second] = [readDerivation(doc, key, 0, grammar), readDerivation(doc, key, 1, grammar)];
    const isBegun = first.length > 1 && second.length > 1;
    return { draft: { derivations: [first, second] }, problem: isBegun ? undefined : "Make both derivations first." };
  },
  picture: ({ derivations }) =>
    linesPicture(derivations.flatMap((forms, i) => latestForms(forms, 1).map((line) => `Tree ${i + 1} ${line}`))),
  lines: ({ derivations }) => derivations.map(stepsOf),
};
