import * as Y from "yjs";
import { describe, expect, it } from "vitest";
import { readTestList, readTests, removeTests, setTests } from "../src/index.ts";
import { copyOf, merge, workspaceWith } from "./support.ts";

const brief = (tests) => tests.map(({ input, expected }) => (expected === "in" ? "+" : "-") + input);
const yes = (input) => ({ input, expected: "in" });
const no = (input) => ({ input, expected: "out" });

describe("a pasted list", () => {
  it.each([
    ["", "ab", []],
    ["Word\tExpected\n", "ab", []],
    ["ab\r\n\r\naabb\n", "ab", ["+ab", "+aabb"]],
    ["ab, aabb; ba,", "ab", ["+ab", "+aabb", "+ba"]],
    ["{ε, ab}", "ab", ["+ε", "+ab"]],
    ['["", "ab"]', "ab", ["+ε", "+ab"]],
    ["λ\neps\n\\varepsilon\n(empty)", "ab", ["+ε", "+ε", "+ε", "+ε"]],
    ["- ab\n2. ba", "ab", ["+ab", "+ba"]],
    ["Word\tExpected\nab\taccept\nba\tREJECT\n\tyes", "ab", ["+ab", "-ba", "+ε"]],
    ["no\tba\nyes\tab", "ab", ["-ba", "+ab"]],
    ["01\t1\n10\t0", "01", ["+01", "-10"]],
    ["0, 1", "01", ["+0", "+1"]],
    ["ab,yes\n,no", "ab", ["+ab", "-ε"]],
    ["ab ✓\nba✗\n✗ b\nbb -> reject\na (not in L)\naa: no", "ab", ["+ab", "-ba", "-b", "-bb", "-a", "-aa"]],
    ["ab ✓, ba ✗", "ab", ["+ab", "-ba"]],
    ["Accept: ab, aabb\nReject: a, ε", "ab", ["+ab", "+aabb", "-a", "-ε"]],
    ["Rejected:\na\nb\nAccepted:\nab", "ab", ["-a", "-b", "+ab"]],
    ["accept\treject\nab\ta\n\tb", "ab", ["+ab", "-a", "-b"]],
    ["| word | in? |\n|---|---|\n| ab | ✓ |\n| b | ✗ |", "ab", ["+ab", "-b"]],
    ["(a,a)\na, a", "(a,)", ["+(a,a)", "+a, a"]],
    ["a,a,accept\na,,reject\n,\tno", "a,", ["+a,a", "-a,", "-,"]],
    ['"a,a",no', "a,", ["-a,a"]],
    ["{a}\n- a\na|a", "{a}-|", ["+{a}", "+- a", "+a|a"]],
    ["no\non no", "no", ["+no", "+on no"]],
    ["not false\ntrue", ["not", "true", "false"], ["+not false", "+true"]],
    ["true\tfalse\nfalse\ttrue", ["true", "false"], ["-true", "+false"]],
  ])("reads %j over %j", (text, alphabet, expected) => {
    expect(brief(readTestList(text, [...alphabet], "in"))).toEqual(expected);
  });

  it("gives the chosen expectation only to words that have none", () => {
    expect(brief(readTestList("a\nab yes", ["a", "b"], "out"))).toEqual(["-a", "+ab"]);
  });

  it("refuses a huge text", () => {
    expect(() => readTestList("a".repeat(200_001), ["a"], "in")).toThrow("at most 200000 characters");
  });
});

describe("a sheet's tests", () => {
  const start = () => workspaceWith({ kind: "grammar", text: "S -> a" });

  it("merges concurrent additions, and lists a word once", () => {
    const { doc, id } = start();
    const other = copyOf(doc);
    setTests(doc, id, [yes("a"), yes("__proto__"), yes("\ud800")]);
    setTests(other, id, [yes("a"), no("a/b"), no("")]);
    merge(doc, other);
    expect(brief(readTests(doc, id))).toEqual(["+a", "+__proto__", "-a/b", "-ε", "+\uFFFD"]);
    expect(readTests(other, id)).toEqual(readTests(doc, id));
    expect(readTests(doc, "another")).toEqual([]);
  });

  it("keeps a word's place through a change of mind and an undone removal", () => {
    const { doc, id } = start();
    setTests(doc, id, [yes("b"), yes("a")]);
    setTests(doc, id, [no("b")]);
    const undo = new Y.UndoManager(doc.getMap("tests"));
    removeTests(doc, id, ["b"]);
    expect(brief(readTests(doc, id))).toEqual(["+a"]);
    undo.undo();
    expect(brief(readTests(doc, id))).toEqual(["-b", "+a"]);
  });

  it("adds nothing of a list that is past a limit", () => {
    const { doc, id } = start();
    const many = Array.from({ length: 1001 }, (_, i) => yes(String(i)));
    expect(() => setTests(doc, id, many)).toThrow("at most 1000 test words");
    expect(() => setTests(doc, id, [yes("a"), yes("a".repeat(2001))])).toThrow("at most 2000 characters");
    expect(readTests(doc, id)).toEqual([]);
  });

  it("passes over what is not a test", () => {
    const { doc, id } = start();
    [null, 7, { expected: "maybe" }, new Y.Map()].forEach((value, i) => doc.getMap("tests").set(`${id}/${i}`, value));
    expect(readTests(doc, id)).toEqual([]);
  });
});
