import { LimitError, readGrammar } from "@stackroom/automata";
import { expect, test } from "vitest";
import { answerSchema, exerciseSchema, INPUT_LIMITS, OPERATIONS, sentenceOf, validate } from "../src/index.ts";

const { grammar, pda, language } = OPERATIONS;
const [GRAMMAR, PDA] = ["S → a", "start: p\np → p: a, ε → ε"];
const long = "a".repeat(INPUT_LIMITS.symbols + 1);
const name = `"${"n".repeat(INPUT_LIMITS.nameCharacters + 1)}"`;
const repeated = (line) => line.repeat(Math.floor(INPUT_LIMITS.textCharacters / line.length));

test.each([
  [() => grammar.test({ grammar: GRAMMAR, inputs: ["a", long] }), "inputs[1] is past the limit of 1,000,000"],
  [() => grammar.derive({ grammar: GRAMMAR, input: long }), "input is past the limit of 1,000,000"],
  [() => pda.test({ pda: PDA, inputs: [long] }), "inputs[0] is past the limit of 1,000,000"],
  [() => pda.run({ pda: PDA, input: long }), "input is past the limit of 1,000,000"],
  [() => grammar.parse({ text: repeated("S -> a\n") }), "text.rules is past the limit of 200,000"],
  [() => grammar.analyze({ grammar: repeated("S → aSb | ε\n") }), "grammar.rules is past the limit of 200,000"],
  [
    () => language.compare({ first: { pda: PDA }, second: { grammar: `S → ${"a|".repeat(200_000)}a` } }),
    "second.grammar.rules is past the limit of 200,000",
  ],
  [() => grammar.analyze({ grammar: `S → ${name}` }), "grammar.rules[0].body[0].name is past the limit of 1,000"],
  [() => pda.analyze({ pda: `start: ${name}` }), "pda.states[0] is past the limit of 1,000"],
])("a text has the limits of the model that it spells: case %#", async (call, message) => {
  const error = await (async () => call())().catch((error) => error);
  expect(error).toBeInstanceOf(LimitError);
  expect(error.message).toContain(message);
  expect(sentenceOf(error)).toMatch(/must have at most/);
});

test("symbols are counted, and not characters; bars in quotes and comments are no rules", () => {
  const inputs = ["id".repeat(INPUT_LIMITS.symbols / 2 + 1)];
  expect(grammar.test({ grammar: 'S → "id"', inputs })).toEqual({ results: [{ accepted: false }] });
  const text = `S → a "|" | b // ${"|".repeat(INPUT_LIMITS.parts)}`;
  expect(grammar.parse({ text }).grammar).toEqual(readGrammar(text).grammar);
});

test.each([101, 5_000, 90_000])("what is nested %i deep is wrong input", (depth) => {
  const nested = JSON.parse("[".repeat(depth) + "]".repeat(depth));
  expect(() => validate(answerSchema, { grammar: nested })).toThrow("The answer is nested too deeply");
  expect(() => validate(exerciseSchema, { task: nested })).toThrow("The exercise is nested too deeply");
});
