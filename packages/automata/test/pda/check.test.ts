import { expect, test } from "vitest";
import { InputError } from "../../src/errors.ts";
import { checkPda, configurationAfter, runPda, testPda } from "../../src/pda/index.ts";
import { pdaOf } from "../support/models.ts";
import { anbn } from "./machines.ts";

const withMove = (change) => ({ transitions: [anbn.transitions[0], { ...anbn.transitions[1], ...change }] });

test.each([
  [{ start: "x" }, `start: "x" is not one of the machine's states.`],
  [{ accepting: ["f", "x"] }, `accepting[1]: "x" is not one of the machine's states.`],
  [{ states: [...anbn.states, "p"] }, `states[4]: "p" is listed twice.`],
  [{ acceptBy: "luck" }, `acceptBy: "luck" is not one of final-state, empty-stack, both.`],
  [withMove({ from: "x" }), `transitions[1].from: "x" is not one of the machine's states.`],
  [withMove({ to: "x" }), `transitions[1].to: "x" is not one of the machine's states.`],
  [withMove({ peek: { end: true } }), "transitions[1]: a move may read or peek, but not both."],
  [withMove({ read: [], peek: {} }), "transitions[1].peek: give either a symbol or the end of the input."],
])("every entry point refuses a malformed machine (%#)", (change, message) => {
  const pda = { ...anbn, ...change };
  const calls = [
    () => checkPda(pda),
    () => testPda(pda, []),
    () => runPda(pda, []),
    () => configurationAfter(pda, [], []),
  ];
  for (const call of calls) expect(call).toThrow(new InputError(message));
});

test("a replay gives the stack top first", () => {
  expect(configurationAfter(anbn, [..."aab"], [0, 1, 1])).toEqual({ state: "p", position: 2, stack: ["A", "A", "$"] });
});

test.each([
  [[0, 9], "run[1]: the machine has no transition 9."],
  [[1], `run[0]: transition 1 does not apply, because it leaves "p", and the machine is in "s".`],
  [[0, 1], `run[1]: transition 1 does not apply, because "a" is not next in the input.`],
  [[0, 2], `run[1]: transition 2 does not apply, because "A" is not on top of the stack.`],
])("a replay of %j says which move fails and why", (run, message) => {
  expect(() => configurationAfter(anbn, ["b"], run)).toThrow(new InputError(message));
});

test("a replay heeds peeks", () => {
  const pda = pdaOf("p ε,ε/ε p; p ε,ε/ε p");
  pda.transitions[0].peek = { symbol: "a" };
  pda.transitions[1].peek = { end: true };
  expect(() => configurationAfter(pda, ["b"], [0])).toThrow(`"a" is not next in the input`);
  expect(() => configurationAfter(pda, ["b"], [1])).toThrow("the input has not ended");
});
