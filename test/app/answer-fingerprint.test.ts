// A page compares the fingerprint of its own answer with that of the answer as the server stored it.
import { printRule, readGrammar, readPda } from "@stackroom/automata";
import {
  addSheet,
  addTraceRow,
  answerFingerprint,
  readAnswer,
  setAnswerSteps,
  setAnswerWord,
  setTick,
} from "@stackroom/document";
import { answerSchema, validate } from "@stackroom/operations";
import { expect, test } from "vitest";
import * as Y from "yjs";

const RULES = "S -> AB | a | ε\nA -> a\nB -> b";
const MACHINE = "start: p\naccept: q\np -> p: a, ε -> A\np -> q: b, A -> ε\nq -> q: peek a, A -> ε";
const [{ grammar }, { pda }] = [readGrammar(RULES), readPda(MACHINE)];
const word = ["a", "b"];
const sheet = (content) => (doc) => addSheet(doc, content, "x");
const derive = (doc) =>
  [0, 1].forEach((i) => setAnswerSteps(doc, "x", i, [{ at: 0, rule: printRule(grammar.rules[i]) }]));

test.each([
  [{ kind: "write-grammar" }, sheet({ kind: "grammar", text: RULES })],
  [{ kind: "convert-grammar", grammar, form: "cnf" }, sheet({ kind: "grammar", text: RULES })],
  [{ kind: "build-pda" }, sheet({ kind: "pda", pda })],
  [{ kind: "give-words", inside: 1, outside: 0 }, (doc) => setAnswerWord(doc, "x", "inside", 0, " ab ")],
  [{ kind: "derive-word", grammar, word }, derive],
  [{ kind: "show-ambiguity", grammar }, derive],
  [{ kind: "fill-cyk", grammar, word }, (doc) => setTick(doc, "x", [0, 1, "A"], true)],
  [{ kind: "trace-pda", pda, word }, (doc) => addTraceRow(doc, "x", 0, { state: "p", position: 1, stack: "A" })],
  [{ kind: "name-sets", grammar, set: "nullable" }, (doc) => setTick(doc, "x", ["S"], true)],
  [{ kind: "name-sets", grammar, set: "unit-pairs" }, (doc) => setTick(doc, "x", ["S", "A"], true)],
])("an answer keeps its fingerprint on the way to the database: $kind", (task, write) => {
  const doc = new Y.Doc();
  write(doc);
  const { answer } = readAnswer(doc, "x", task);
  const stored = validate(answerSchema, JSON.parse(JSON.stringify(answer)));
  expect(answerFingerprint(stored)).toBe(answerFingerprint(answer));
});

test("the order of keys is no part of a fingerprint, and the order of symbols is", () => {
  const row = { state: "p", position: 0, stack: ["A", "B"] };
  const of = (first) => answerFingerprint({ trace: [first] });
  expect(of({ stack: ["A", "B"], position: 0, state: "p" })).toBe(of(row));
  expect(of({ ...row, stack: ["B", "A"] })).not.toBe(of(row));
});
