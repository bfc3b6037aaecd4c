import { checkAnswer } from "../../src/index.ts";

export const exerciseOf = (task, reference?) => ({ title: "Title", statement: "", hints: [], task, reference });

export const check = (task, answer, reference?) => checkAnswer(exerciseOf(task, reference), answer);

/** `"S aSb ab"` is three forms. Capitals are variables. */
export const formsOf = (text: string) =>
  text
    .split(" ")
    .map((form) =>
      [...form.replace("ε", "")].map((name) => ({ kind: /[A-Z]/.test(name) ? "variable" : "terminal", name })),
    );

export const indexesOf = ({ faults }) => faults.map(({ index }) => index);
