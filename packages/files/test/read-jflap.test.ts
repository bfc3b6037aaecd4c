import { readGrammar } from "@stackroom/automata";
import { describe, expect, test } from "vitest";
import { acceptedOf, fixture, jff, open, production } from "./reading.ts";

const said = (severity: string, pattern: RegExp) =>
  expect.objectContaining({ severity, message: expect.stringMatching(pattern) });

describe("JFLAP 4 to 7", () => {
  test("a machine keeps its places, labels and notes, and its transitions cite ids", () => {
    const file = open(fixture("machine-7.jff"));
    expect(file).toMatchObject({ kind: "pda", title: "homework", notes: ["Two b’s for each a & no more"] });
    expect(file.pda).toMatchObject({
      start: "début",
      accepting: ["done"],
      initialStack: ["Z"],
      acceptBy: "final-state",
    });
    expect(file.pda.transitions[3]).toEqual({ from: "fin", to: "done", read: [], pop: ["Z"], push: ["Y", "Z"] });
    expect(file.positions.get("fin")).toEqual({ x: 260.5, y: 120 });
    expect([...file.labels]).toEqual([["début", "counts *a*"]]);
    expect(acceptedOf(file, ["", "ab", "abb", "aabb", "aabbbb"])).toEqual(["", "abb", "aabbbb"]);
    expect(file.diagnostics).toEqual([said("hint", /accepts by final state/)]);
  });

  test("without a final state it accepts by empty stack, and a typed λ is the empty string", () => {
    const file = open(fixture("machine-4.jff"));
    expect(file.pda.states).toEqual(["q1"]);
    expect(file.positions.size).toBe(0);
    expect(acceptedOf(file, ["", "b", "ab", "abb"])).toEqual(["b", "abb"]);
    expect(file.diagnostics).toEqual([said("warning", /typed λ/), said("hint", /by empty stack/)]);
    expect(file.diagnostics[0].line).toBe(6);
  });

  test("a finite automaton leaves its stack alone, has ranges, and may repeat a name", () => {
    const file = open(fixture("finite-automaton.jff"));
    expect(file.pda.states).toEqual(["q", "q′"]);
    expect(file.positions.size).toBe(0);
    expect(acceptedOf(file, ["0", "1", "300", "4", "[1-3]"])).toEqual(["1", "300"]);
    expect(open(jff("fa", '<state id="0"><initial/></state>')).pda.acceptBy).toBe("final-state");
  });

  test("a PDA's label is a string, with no ranges or lists", () => {
    const loop = (read: string) => `<transition><from>0</from><to> 0 </to><read>${read}</read></transition>`;
    const file = open(
      jff("pda", `<state id="0"><initial/><final/></state>${["[1-3]", "a,b", " "].map(loop).join("")}`),
    );
    expect(acceptedOf(file, ["2", "[1-3]", "a", "a,b", " "])).toEqual(["[1-3]", "a,b", " "]);
    expect(file.diagnostics).toEqual(expect.arrayContaining([said("warning", /commas/), said("warning", /space/)]));
  });

  test.each(["", '<state id="0" name="p"/>'])("a machine with no initial state opens with an error: %j", (states) => {
    expect(open(jff("pda", states)).diagnostics[0]).toEqual(said("error", /no initial state/));
  });

  test("the last of several initial states starts, and a new name never takes another's", () => {
    const states = ["p", "p", "p′", "p", "p"].map((name, id) => `<state id="${id}" name="${name}"><initial/></state>`);
    const { pda, diagnostics } = open(jff("pda", states.join("")));
    expect(pda).toMatchObject({ states: ["p", "p′′", "p′", "p_3", "p_4"], start: "p_4" });
    expect(diagnostics[0]).toEqual(said("warning", /Several states are initial/));
  });

  test("capitals are variables, one character is one symbol, and the first head starts", () => {
    const file = open(fixture("grammar-7.jff"));
    expect(file.grammar.rules[2].body.map(({ kind }) => kind)).toEqual(["variable", "terminal"]);
    expect(acceptedOf(file, ["", "é<€1", "<€1"])).toEqual(["", "é<€1"]);
    expect(open(file.text).grammar).toEqual(file.grammar);
  });

  test("a bar is a terminal, with a warning and another reading", () => {
    const [plain, other] = [open(fixture("bars.jff")), open(fixture("bars.jff"), { bar: "or" })];
    expect(plain).toMatchObject({ hasOtherReading: true, grammar: { rules: { length: 1 } } });
    expect(plain.diagnostics[0]).toEqual(said("warning", /\| is a terminal/));
    expect(other.text).toBe("S → aSb | ε");
    expect(open(fixture("grammar-7.jff")).hasOtherReading).toBe(false);
  });

  test("a grammar without rules has the empty language", () => {
    expect(open(jff("grammar"))).toMatchObject({ grammar: { rules: [] }, diagnostics: [said("warning", /no rules/)] });
  });

  test.each(["aB", "AB", "a", "", "S "])("the head %j is not context-free", (head) => {
    expect(() => open(jff("grammar", production("S", "a") + production(head, "b")))).toThrow(/not context-free/);
  });

  test.each([
    ['<state id="0"/><state id="00"/>', /Two states have the id “0”/],
    ["<state/>", /no id/],
    ['<state id="0"/>\n<transition><from>0</from><to>9</to></transition>', /Line 2, column 1: .* id “9”/],
  ])("a machine that does not hang together is refused: %s", (parts, message) => {
    expect(() => open(jff("pda", parts))).toThrow(message);
  });
});

describe("JFLAP 8", () => {
  test("parts come in any order, and a string splits into the fewest declared symbols", () => {
    const { pda, positions, notes } = open(fixture("machine-8.jflap"));
    expect(pda).toMatchObject({ start: "p", accepting: ["r"], initialStack: ["Bot"] });
    expect(pda.transitions[0]).toEqual({ from: "p", to: "p", read: ["if"], pop: [], push: ["Open"] });
    expect(pda.transitions[2].push).toEqual(["Open", "O", "Bot"]);
    expect(positions.get("r")).toEqual({ x: 300, y: 100 });
    expect(notes).toEqual(["Every if has its fi.", "nesting"]);
  });

  test("the fewest symbols need not begin with the longest", () => {
    const text = fixture("grammar-8.jflap")
      .toString()
      .replace("<rhs>ID", "<rhs>abcde?")
      .replace(
        "<symbol>ID</symbol>",
        ["abc", "ab", "cde", "d", "e"].map((name) => `<symbol>${name}</symbol>`).join(""),
      );
    expect(open(text).grammar.rules[0].body.map(({ name }) => name)).toEqual(["ab", "cde", "?"]);
  });

  test("the alphabets say what a variable is, and the start is named", () => {
    const { grammar } = open(fixture("grammar-8.jflap"));
    expect(grammar.start).toBe("sum");
    expect(grammar.rules[0]).toEqual({ head: "term", body: [{ kind: "terminal", name: "ID" }] });
    expect(grammar.rules[1].body.map(({ kind }) => kind)).toEqual(["variable", "terminal", "variable"]);
  });

  test("a grammar with no start variable opens with an error", () => {
    const text = fixture("grammar-8.jflap").toString().replace("<value>sum</value>", "");
    expect(open(text).diagnostics).toEqual([said("error", /needs a start variable/)]);
    expect(readGrammar(open(text).text).diagnostics).toContainEqual(said("error", /Name the start variable/));
  });
});
