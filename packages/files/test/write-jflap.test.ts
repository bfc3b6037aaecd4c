import { readGrammar, readPda, type Grammar } from "@stackroom/automata";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyGrammar, anyPda, seeded } from "../../automata/test/support/arbitraries.ts";
import { wordsOf } from "../../automata/test/support/grammar-oracle.ts";
import { pdaAccepts } from "../../automata/test/support/pda-oracle.ts";
import { writeFile, type Subject } from "../src/index.ts";
import { acceptedOf, fixture, open } from "./reading.ts";

const WORDS = ["", "a", "b", "aa", "ab", "ba", "bb", "aaa", "aab", "aba", "abb", "baa", "bab", "bba", "bbb"];
const grammar = (text: string) => ({ grammar: readGrammar(text).grammar! });
const machine = (text: string) => ({ pda: readPda(text).pda! });

function throughJflap(subject: Subject) {
  const { bytes, remarks } = writeFile(subject, "jff");
  return { file: open(bytes), remarks: remarks.join("\n") };
}

test("any machine keeps its language, and one that needs an empty stack keeps it in both of JFLAP's modes", () => {
  const stackNames = fc.shuffledSubarray(["Z", "Z₀", "Expr", "E", "λ", " ", "$", "<", "😀"], {
    minLength: 3,
    maxLength: 3,
  });
  const check = fc.property(anyPda, stackNames, (given, names) => {
    const rename = (symbols: string[]) => symbols.map((symbol) => names["X$a".indexOf(symbol)]!);
    const transitions = given.transitions.map((move) => ({ ...move, pop: rename(move.pop), push: rename(move.push) }));
    const pda = { ...given, initialStack: rename(given.initialStack), transitions };
    const wanted = WORDS.filter((word) => pdaAccepts(pda, [...word]));
    const { file } = throughJflap({ pda });
    expect(acceptedOf(file, WORDS)).toEqual(wanted);
    expect(file.diagnostics.map(({ severity }) => severity)).toEqual(["hint"]);
    if (pda.acceptBy !== "final-state")
      expect(acceptedOf({ pda: { ...file.pda, acceptBy: "empty-stack" } }, WORDS)).toEqual(wanted);
  });
  fc.assert(check, seeded(300));
});

test("any grammar keeps its language, whatever its start and its terminals", () => {
  const spellings = fc.constantFrom("b", "B", "Z", "id", "|", "&", " ", "é", "😀");
  const check = fc.property(anyGrammar, fc.constantFrom("S", "A", "expr"), spellings, ({ rules }, start, b) => {
    const respell = (symbol) => (symbol.kind === "terminal" && symbol.name === "b" ? { ...symbol, name: b } : symbol);
    const given: Grammar = { start, rules: rules.map(({ head, body }) => ({ head, body: body.map(respell) })) };
    const words = WORDS.map((word) => word.replaceAll("b", b));
    const wanted = wordsOf(given, 3).map((word) => word.join(""));
    expect(acceptedOf(throughJflap({ grammar: given }).file, words).sort()).toEqual(wanted.sort());
  });
  fc.assert(check, seeded(300));
});

test("what came from JFLAP goes back unchanged", () => {
  const original = open(fixture("machine-7.jff"));
  const { file, remarks } = throughJflap(original);
  expect(file).toMatchObject({ pda: original.pda, labels: original.labels, notes: original.notes });
  expect(file.positions.get("done")).toEqual({ x: 460, y: 90 });
  expect(remarks).toBe("When JFLAP asks how the machine accepts, choose Final State.");
  expect(throughJflap(open(fixture("grammar-7.jff")))).toEqual({ file: open(fixture("grammar-7.jff")), remarks: "" });
});

test("places move onto JFLAP's canvas, with new states beside them", () => {
  const subject = machine("start: p\nstack: X Y\naccept by: empty stack\np -> p: a, XY -> ε");
  const { positions } = throughJflap({ ...subject, positions: new Map([["p", { x: -500, y: 0 }]]) }).file;
  expect(Object.fromEntries(positions)).toEqual({
    start: { x: 80, y: 80 },
    p: { x: 260, y: 80 },
    accept: { x: 440, y: 80 },
  });
});

test("names and notes stay text", () => {
  const [name, notes] = ['<a href="x">&amp;', ["]]></text>\n<!ENTITY é"]];
  const pda = { ...machine("start: p\naccept: p").pda, states: [name], start: name, accepting: [name] };
  expect(throughJflap({ pda, notes }).file).toMatchObject({ pda: { states: [name] }, notes });
});

test.each<[Subject, RegExp]>([
  [machine("start: p\naccept: p\nstack: Z0\np -> p: a, Z0/Z0"), /“Z0” is Z/],
  [machine("start: p\naccept: p\nstack: X Y"), /new initial state “start”/],
  [machine("start: p\naccept: p\naccept by: both"), /new final state “accept”/],
  [machine("start: p\naccept: q\np -> q: peek a, ε -> ε"), /without reading it/],
  [machine("start: p\naccept: ∅"), /No move leads/],
  [grammar('<expr> ::= "id" | <expr> "+" <expr>'), /spelt out: “id”[^]*“expr” is E/],
  [grammar("start: B\nA -> a\nB -> A"), /“B” has its rules moved/],
  [grammar('S -> "A" S | ε'), /holds a PDA .* rename “A”/],
])("each conversion is told (%#)", (subject, remark) => {
  expect(throughJflap(subject).remarks).toMatch(remark);
});

const chain = (length: number) =>
  grammar(Array.from({ length }, (_, i) => `<v${i}> -> a <v${(i + 1) % length}> | b`).join("\n"));

test("there are capitals beyond Z", () => {
  const { file } = throughJflap(chain(150));
  expect(new Set(file.grammar.rules.map(({ head }) => head)).size).toBe(150);
  expect(acceptedOf(file, ["a".repeat(200) + "b", "a"])).toHaveLength(1);
});

test.each<[Subject, RegExp]>([
  [grammar('S -> "ab" "c" | "a" "bc"'), /two words that are spelt “abc”/],
  [grammar('S -> "λ"'), /would pass for the empty string/],
  [grammar('S -> "\\u{1}"'), /cannot hold the symbol/],
  [chain(400), /each of the 400 variables/],
])("what JFLAP cannot say is refused (%#)", (subject, message) => {
  expect(() => writeFile(subject, "jff")).toThrow(message);
});

test.each([
  ["../a/b: c?", "a b c.jff"],
  ["NUL", "NUL_.jff"],
  ["", "grammar.jff"],
])("the title %j names the file %j", (title, name) => {
  expect(writeFile({ title, ...grammar("S -> a") }, "jff").name).toBe(name);
});
