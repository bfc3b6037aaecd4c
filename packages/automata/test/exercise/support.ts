import { expect } from "vitest";
import { checkAnswer, readMistake, sayMistake, upgradeVerdict } from "../../src/index.ts";

export const exerciseOf = (task, reference?) => ({ title: "Title", statement: "", hints: [], task, reference });

/** Every verdict that a test asks for must also get its codes back from its words alone, as a stored one does. */
export function check(task, answer, reference?) {
  const verdict = checkAnswer(exerciseOf(task, reference), answer);
  const { code, params, mistakeCode, ...words } = verdict;
  expect(upgradeVerdict(words)).toMatchObject({ code, params, mistakeCode });
  if (mistakeCode) expect(readMistake(sayMistake(mistakeCode, 2))).toEqual(mistakeCode);
  return verdict;
}

/** `"S aSb ab"` is three forms. Capitals are variables. */
export const formsOf = (text: string) =>
  text
    .split(" ")
    .map((form) =>
      [...form.replace("ε", "")].map((name) => ({ kind: /[A-Z]/.test(name) ? "variable" : "terminal", name })),
    );

export const indexesOf = ({ faults }) => faults.map(({ index }) => index);
