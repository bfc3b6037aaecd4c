import { expect, test } from "vitest";
import { formalTuple, printPda, printStack, readPda, readStack } from "../../src/index.ts";

test.each([
  ["Z₀", [], ["Z₀"]],
  ["Z0", [], ["Z0"]],
  ["Z_0", [], ["Z_0"]],
  ["Z0", ["Z₀", "0"], ["Z₀"]],
  ["Z_{0}", ["Z0"], ["Z0"]],
  ["Z0", ["0", "Z"], ["Z0"]],
  ["Z 0", ["0", "Z"], ["Z", "0"]],
  ["AZ₀", ["Z_0"], ["A", "Z_0"]],
  ["Abottom", ["bottom"], ["A", "bottom"]],
  ["AB", ["A", "B", "AB"], ["A", "B"]],
  ["$", [], ["$"]],
  ["#", [], ["#"]],
  ["$Z_0$", ["Z₀"], ["Z₀"]],
  ["eps", [], []],
  ["empty", [], []],
  [" ", [], []],
  ["A, B", [], null],
])("the stack %j, among the symbols %j, is %j", (text, known, stack) => {
  expect(readStack(text, "hopcroft", known).stack).toEqual(stack);
});

test("Maheshwari and Smid have the top on the right", () => {
  expect(printStack(["A", "B"], "maheshwari")).toBe("BA");
  expect(readStack("$A", "maheshwari").stack).toEqual(["A", "$"]);
  const { parts } = formalTuple(readPda("start: p\nstack: AB").pda, "maheshwari");
  expect(parts.find(({ meaning }) => meaning === "initial stack").members).toEqual(["B A"]);
});

test.each([[["Z", "0"]], [["Z0", "Z₀"]], [["bottom"]], [["e", "m", "p", "t", "y"]], [[",", "ε", "a b"]]])(
  "%j is printed so that it reads back",
  (stack) => {
    for (const convention of ["sipser", "maheshwari"])
      for (const known of [[], stack])
        expect(readStack(printStack(stack, convention, known), convention, known).stack).toEqual(stack);
  },
);

test("a machine without a start is printed with an empty start line", () => {
  const transitions = [{ from: "p", to: "q", read: ["a"], pop: [], push: [] }];
  const pda = { states: ["p", "q"], start: "", accepting: ["q"], initialStack: [], acceptBy: "both", transitions };
  expect(printPda(pda)).toBe("start: \naccept: q\naccept by: both\np → q: a, ε → ε");
});
