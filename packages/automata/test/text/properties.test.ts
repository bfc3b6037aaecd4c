import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  CONVENTIONS,
  printGrammar,
  printLabel,
  printPda,
  printWord,
  readGrammar,
  readLabel,
  readPda,
  readWord,
} from "../../src/text/index.ts";
import { anyGrammar, anyPda, seeded } from "../support/arbitraries.ts";

const FRAGMENTS = [
  ..."SABRNEabe01$#%&_'’′\"“”`<>|()[]{},;:./\\-=*ελ∈□→₀ₐА𝑆é \t\n\r\u0301\u200B\u00A0\uFEFF\uF0E0",
  ...["S0", "S_0", "S₀", "S_{0}", "A'", "A′", "U_(", "U_b", "Uₐ", "[p,X,q]", "q_start", "AB", "ab", "id", "Expr"],
  ...["eps", "start", "start:", "accept: ", "scan", "peek", "blank", "none", "empty", "->", "::=", "//", "δ(", "\\to"],
  ...["\\\\", "\\text{", "\\begin{align}", "\\langle", "\\rangle", "$$", "__proto__", "\ud835", "1) ", " -> ", "q,a,X"],
];
const fragment = fc.constantFrom(...FRAGMENTS);
const soup = (maxLength) => fc.array(fragment, { maxLength, size: "max" }).map((parts) => parts.join(""));
const name = fc.oneof(
  { weight: 6, arbitrary: fragment },
  { weight: 2, arbitrary: soup(3) },
  fc.string({ unit: "binary", maxLength: 3 }),
);
const names = (length) => fc.uniqueArray(name, { minLength: length, maxLength: length });
const convention = fc.constantFrom(...CONVENTIONS);

/** Gives the model's names, in the order of first use, the new ones. */
function renamer(fresh) {
  const given = new Map();
  return (old) => given.get(old) ?? given.set(old, fresh[given.size]).get(old);
}

const hostileGrammar = fc.tuple(anyGrammar, names(4), names(2)).map(([{ start, rules }, variables, terminals]) => {
  const rename = { variable: renamer(variables), terminal: renamer(terminals) };
  return {
    start: rename.variable(start),
    rules: rules.map(({ head, body }) => ({
      head: rename.variable(head),
      body: body.map(({ kind, name }) => ({ kind, name: rename[kind](name) })),
    })),
  };
});

const hostilePda = fc.tuple(anyPda, names(3), names(2), names(3)).map(([pda, ...fresh]) => {
  const [state, input, stack] = fresh.map(renamer);
  return {
    ...pda,
    states: pda.states.map(state),
    start: state(pda.start),
    accepting: pda.accepting.map(state),
    initialStack: pda.initialStack.map(stack),
    transitions: pda.transitions.map(({ from, to, read, pop, push, peek }) => ({
      from: state(from),
      to: state(to),
      read: read.map(input),
      pop: pop.map(stack),
      push: push.map(stack),
      ...(peek && { peek: "symbol" in peek ? { symbol: input(peek.symbol) } : peek }),
    })),
  };
});

const holds = (...parts) => fc.assert(fc.property(...parts), seeded(Number(process.env.RUNS ?? 300)));

describe("what is printed reads back the same", () => {
  test("grammars", () =>
    holds(fc.oneof(anyGrammar, hostileGrammar), (grammar) => {
      expect(readGrammar(printGrammar(grammar)).grammar).toEqual(grammar);
    }));

  test("machines, with their convention", () =>
    holds(fc.oneof(anyPda, hostilePda), convention, (pda, convention) => {
      const read = readPda(printPda(pda, convention));
      expect([read.pda, read.convention]).toEqual([pda, convention]);
    }));

  test("labels, among their machine's symbols", () =>
    holds(fc.oneof(anyPda, hostilePda), convention, ({ transitions }, convention) => {
      const stack = transitions.flatMap(({ pop, push }) => [...pop, ...push]);
      const input = transitions.flatMap(({ read, peek }) => (peek?.symbol === undefined ? read : [peek.symbol]));
      for (const { read, pop, push, peek } of transitions) {
        const move = { read, pop, push, peek };
        expect(readLabel(printLabel(move, convention), convention, { stack, input }).move).toEqual(move);
      }
    }));

  test("words", () =>
    holds(names(3), fc.array(fc.nat(2), { maxLength: 5 }), (alphabet, picks) => {
      const word = picks.map((at) => alphabet[at]);
      expect(readWord(printWord(word, alphabet), alphabet)).toEqual(word);
    }));
});

test("any text gets a model or an error, and every place lies in the text", () =>
  holds(fc.constantFrom("", "S -> ", "start: q\nq -> q: ", "δ(q, a, X) = "), soup(14), (opening, rest) => {
    const text = opening + rest;
    readWord(text, ["a", "ab"]);
    for (const reading of [readGrammar(text), readPda(text), readLabel(text, "sipser")]) {
      const { diagnostics, marks = [] } = reading;
      const model = reading.grammar ?? reading.pda ?? reading.move;
      expect(!model).toBe(diagnostics.some(({ severity }) => severity === "error"));
      const edits = diagnostics.flatMap(({ fixes = [] }) => fixes.flatMap((fix) => fix.edits));
      for (const { from, to } of [...diagnostics, ...marks, ...edits])
        expect(0 <= from && from <= to && to <= text.length).toBe(true);
    }
  }));
