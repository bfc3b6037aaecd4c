import fc from "fast-check";
import { expect, test } from "vitest";
import { MISTAKES } from "../../src/exercise/mistakes.ts";
import { readMistake, sayMistake, upgradeVerdict } from "../../src/index.ts";
import { grammarOf } from "../support/models.ts";
import { check } from "./support.ts";

/** As releases 0.1.0 and 0.2.0 stored them, with how their dashboard began each after "1 group". */
const RELEASED = [
  ["miss ε", "misses", "missing-word", { word: "ε" }],
  ["miss 2 a", "misses", "missing-word", { word: "2 a" }],
  ["miss 1 unit pair", "misses", "missing-member", { set: "unit-pairs" }],
  ["miss 12 nullable variables", "misses", "missing-members", { count: 12, set: "nullable" }],
  ["wrongly include (B, A)", "wrongly includes", "extra-member", { member: "(B, A)" }],
  ["have a grammar that is not in Chomsky normal form", "has", "not-in-form", { form: "cnf" }],
  ["have a machine that is not deterministic", "has", "not-deterministic", {}],
  ["use too many states", "uses", "too-many-states", {}],
  ["use a symbol outside the alphabet", "uses", "outside-alphabet", {}],
  ["say that aab is in the language", "says", "wrongly-inside", { word: "aab" }],
  ["say that {word} is not in the language", "says", "wrongly-outside", { word: "{word}" }],
  ["give a word that is too short", "gives", "short-word", {}],
  ["give a word twice", "gives", "repeated-word", {}],
  ["give too few words", "gives", "too-few-words", {}],
  ["do not begin with the start variable", "does", "wrong-start", {}],
  ["take a step that no rule allows", "takes", "wrong-step", {}],
  ["do not replace the rightmost variable", "does", "wrong-order", { order: "rightmost" }],
  ["reach the dead end $&S", "reaches", "dead-end-form", { form: "$&S" }],
  ["stop too early", "stops", "unfinished", {}],
  ["derive two different words", "derives", "different-words", {}],
  ["give the same tree twice", "gives", "same-tree", {}],
  ["go wrong at the cell for ( (symbol 3)", "goes", "wrong-symbol-cell", { part: "(", position: 3 }],
  ["go wrong at the cell for ab (symbols 1 to 2)", "goes", "wrong-cell", { part: "ab", first: 1, last: 2 }],
  ["begin in the wrong configuration", "begins", "wrong-first-configuration", {}],
  ["take a dead end at move 4", "takes", "dead-end-move", { move: 4 }],
  ["go wrong at move 10", "goes", "wrong-move", { move: 10 }],
] as const;

test.each(RELEASED)("“%s” is read, and said again", (phrase, verb, code, params) => {
  expect(readMistake(phrase)).toEqual({ code, params });
  expect(sayMistake({ code, params }, 7)).toBe(phrase);
  expect(sayMistake({ code, params }, 1)).toBe(phrase.replace(/^(wrongly )?\w+/, verb));
});

test("those are all the mistakes of the table", () => {
  expect(new Set(RELEASED.map(([, , code]) => code))).toEqual(new Set(Object.keys(MISTAKES)));
});

test("any phrase comes back from its code, so different phrases never share one", () => {
  const pieces = fc.constantFrom(...RELEASED.flatMap(([phrase]) => [phrase, ...phrase.split(/(?= )/)]), "0", "\n", "s");
  const phrases = fc.array(fc.oneof(pieces, fc.string()), { maxLength: 4 }).map((parts) => parts.join(""));
  fc.assert(
    fc.property(phrases, (phrase) => sayMistake(readMistake(phrase), 2) === phrase),
    { seed: 1, numRuns: 3_000 },
  );
  expect(readMistake("go wrong at move 007")).toEqual({ code: "other", params: { phrase: "go wrong at move 007" } });
});

test("a verdict says how sure it is, and explains itself without its opening word", () => {
  const grammar = grammarOf("S -> a S b | ε");
  expect(check({ kind: "write-grammar" }, { grammar }, { grammar })).toMatchObject({
    code: "proved",
    params: { explanation: "Your answer is proved to have exactly the right language." },
    feedback: "Right. Your answer is proved to have exactly the right language.",
  });
  expect(check({ kind: "name-sets", grammar, set: "nullable" }, { variables: ["S"] }).code).toBe("right");
  expect(check({ kind: "convert-grammar", grammar, form: "cnf" }, { grammar })).toMatchObject({
    code: "wrong",
    faults: [{ code: "not-in-form" }, { code: "not-in-form" }],
    mistakeCode: { code: "not-in-form", params: { form: "cnf" } },
  });
});

test("a stored verdict gets its codes, and keeps those that it has", () => {
  const feedback = "Right. Your answer agrees on every word up to length 14. That is strong evidence, not a proof.";
  const old = { correct: true, feedback, checkedUpTo: 14, missing: null, extra: null, faults: [], mistake: null };
  const params = { explanation: feedback.slice(7), length: 14 };
  expect(upgradeVerdict(old)).toEqual({ ...old, code: "tested", params, mistakeCode: null });
  const verdict = check({ kind: "name-sets", grammar: grammarOf("S -> a"), set: "nullable" }, { variables: ["S"] });
  expect(upgradeVerdict(verdict)).toEqual(verdict);
});
