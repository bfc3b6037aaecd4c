import { readGrammar } from "@stackroom/automata";
import { expect, test } from "vitest";
import { answerLines } from "../../app/_exercise/answer-text.ts";

const { grammar } = readGrammar("S -> aS | ε");
const forms = [[{ kind: "variable", name: "S" }], grammar.rules[0].body, [{ kind: "terminal", name: "a" }]];
const trace = [
  { state: "p", position: 0, stack: [] },
  { state: "q", position: 1, stack: ["A", "Z"] },
];

test.each([
  [{ variables: ["A", "B"] }, ["{A, B}"]],
  [{ variables: [] }, ["∅"]],
  [{ pairs: [["S", "A"]] }, ["{(S, A)}"]],
  [{ derivation: forms }, ["S ⇒ a S ⇒ a"]],
  [{ derivations: [forms, [forms[0], []]] }, ["S ⇒ a S ⇒ a", "S ⇒ ε"]],
  [{ inside: ["ab", "", []], outside: ["b"] }, ["In the language: ab", "In the language: ε", "Not in the language: b"]],
  [{ cells: [{ from: 1, to: 2, variables: ["B"] }] }, ["Symbols 2 to 2, b: {B}"]],
  [{ trace }, ["(p, ab, ε)", "⊢ (q, b, A Z)"]],
  [{ grammar }, []],
])("an answer without a sheet is saved as lines of text: %#", (answer, lines) => {
  expect(answerLines({ word: ["a", "b"] }, answer)).toEqual(lines);
});
