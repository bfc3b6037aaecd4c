import fc from "fast-check";
import { expect, test } from "vitest";
import { analyzeGrammar, randomWords, shortestWords } from "../../src/grammar/index.ts";
import { withoutUseless } from "../../src/grammar/useless.ts";
import { deriveWord, testGrammar } from "../../src/parse/index.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";
import { wordsOf } from "../support/grammar-oracle.ts";

const check = (predicate, runs = 200) => fc.assert(fc.property(anyGrammar, predicate), seeded(runs));

/** By variable: what `cut` leaves of each of its words. It must be safe to cut the parts before joining them. */
function cutWords({ rules }, cut) {
  const known = new Map(rules.map(({ head }) => [head, new Set()]));
  const total = () => [...known.values()].reduce((sum, { size }) => sum + size, 0);
  for (let before = -1; before < total();) {
    before = total();
    for (const { head, body } of rules) {
      const options = body.map(({ kind, name }) => (kind === "terminal" ? [name] : [...(known.get(name) ?? [])]));
      const words = options.reduce((all, next) => [...new Set(all.flatMap((u) => next.map((v) => cut(u + v))))], [""]);
      for (const word of words) known.get(head).add(word);
    }
  }
  return (name) => [...(known.get(name) ?? [])].sort();
}

test("without useless rules, FIRST and FOLLOW are what the words say", () => {
  check((written) => {
    const grammar = withoutUseless(written);
    fc.pre(grammar.rules.length > 0);
    const { first, follow } = analyzeGrammar(grammar);
    const beginnings = cutWords(grammar, (word) => word.slice(0, 1));
    for (const { variable, terminals, epsilon } of first)
      expect([...(epsilon ? [""] : []), ...terminals.sort()]).toEqual(beginnings(variable));
    for (const { variable, terminals, end } of follow) {
      // The variable may put a mark after any of its words. Only a word's first letter, and the letter after a mark, matter.
      const marked = grammar.rules
        .filter(({ head }) => head === variable)
        .map(({ head, body }) => ({ head, body: [...body, { kind: "terminal", name: "#" }] }));
      const cut = (word) => (word.split("#").length > 2 ? "##" : word.replace(/^([ab]?)[ab]*(#[ab]?)?[ab]*$/, "$1$2"));
      const words = cutWords({ rules: [...grammar.rules, ...marked] }, cut)(grammar.start);
      const after = words.filter((word) => word.split("#").length === 2).map((word) => word.split("#")[1]);
      expect([...(end ? [""] : []), ...terminals.sort()]).toEqual([...new Set(after)].sort());
    }
  });
});

test("a language is infinite exactly when taller trees keep giving longer words", () => {
  check((grammar) => {
    let longest = new Map();
    const heights = Array.from({ length: 40 }, () => {
      const next = new Map();
      for (const { head, body } of grammar.rules) {
        const length = body.reduce(
          (sum, { kind, name }) => sum + (kind === "terminal" ? 1 : (longest.get(name) ?? -Infinity)),
          0,
        );
        next.set(head, Math.max(length, next.get(head) ?? -Infinity));
      }
      longest = next;
      return next.get(grammar.start) ?? -Infinity;
    });
    expect(analyzeGrammar(grammar)).toMatchObject({
      isFinite: heights[19] === heights[39],
      isEmpty: heights[39] === -Infinity,
    });
  });
});

test("LL(1) implies LR(1), which implies one tree for each word", () => {
  check((grammar) => {
    const { ll1, lr1, shortestWords } = analyzeGrammar(grammar);
    // A left-recursive variable that derives no word fills no cell, and may still confuse a bottom-up parser.
    if (ll1.holds) expect(analyzeGrammar(withoutUseless(grammar)).lr1.holds).toBe(true);
    if (lr1.holds) for (const word of shortestWords) expect(deriveWord(grammar, word).treeCount).toBe("1");
  }, 500);
});

test("the shortest words are the first of the language", () => {
  check((grammar) => {
    expect(shortestWords(grammar, 12, { maxLength: 5 })).toEqual(wordsOf(grammar, 5).slice(0, 12));
  });
});

test("random words are in the language, at the nearest length", () => {
  check((grammar) => {
    const lengths = wordsOf(grammar, 6).map(({ length }) => length);
    const nearest = [3, 4, 2, 5, 1, 6, 0].find((length) => lengths.includes(length));
    const words = randomWords(grammar, { count: 4, length: 3, seed: 5 });
    expect(words[0]?.length).toBe(nearest);
    expect(testGrammar(grammar, words)).toEqual(words.map(({ length }) => length === nearest));
  }, 100);
});
