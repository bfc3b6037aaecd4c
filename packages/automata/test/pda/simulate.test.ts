import { describe, expect, test } from "vitest";
import { LimitError } from "../../src/errors.ts";
import { configurationAfter, grammarToPda, runPda, testPda } from "../../src/pda/index.ts";
import { grammarOf, pdaOf, wordsUpTo } from "../support/models.ts";
import { anbn, doubler, mirror, repeat } from "./machines.ts";

const language = (pda, alphabet, length) => {
  const words = wordsUpTo([...alphabet], length);
  const verdicts = testPda(pda, words);
  return words.filter((_, i) => verdicts[i]).map((word) => word.join(""));
};

describe("verdicts", () => {
  test("the acceptance mode changes the language", () => {
    expect(language(mirror("c"), "ac", 3)).toEqual(["c", "aca"]);
    expect(language(mirror("c", "empty-stack"), "ac", 3)).toEqual(["", "c", "aca"]);
    expect(language(mirror("c", "final-state"), "ac", 3)).toEqual(["c", "ac", "aac", "aca"]);
  });

  test("a move reads and pops several symbols, or none of them", () => {
    const pda = pdaOf("p a,ε/X p; p b,ε/Y p; p c c,X Y/ε f", { accepting: ["f"] });
    expect(language(pda, "abc", 4)).toEqual(["bacc"]);
  });

  test.each([253, 254, 255, 256])("%i kinds of symbol stay apart, in the input and on a tall stack", (kinds) => {
    const letters = Array.from({ length: kinds }, (_, i) => `x${i}`);
    const moves = letters.map((x) => `p ${x},ε/${x} p; q ${x},${x}/ε q`).join("; ");
    const pda = pdaOf(`${moves}; p c,ε/ε q`, { accepting: ["q"], acceptBy: "both" });
    const mirrored = [...letters, "c", ...letters.toReversed()];
    const words = [mirrored, ...letters.map((x) => [letters.at(-1), "c", x]), ["c", "c"]];
    expect(testPda(pda, words)).toEqual([true, ...letters.map((x) => x === letters.at(-1)), false]);
  });

  test("a peek leaves its symbol unread", () => {
    const pda = pdaOf("p ε,ε/ε q; q a,ε/ε p; q b,ε/ε p; p ε,ε/ε f; f b,ε/ε f", { accepting: ["f"] });
    pda.transitions[0].peek = { symbol: "a" };
    pda.transitions[3].peek = { end: true };
    expect(language(pda, "ab", 2)).toEqual(["", "a", "aa"]);
  });

  test("names are just names", () => {
    const pda = pdaOf("__proto__ id,ε/constructor p; p é,constructor/ε p", { acceptBy: "empty-stack" });
    expect(
      testPda(pda, [
        ["id", "é"],
        ["i", "d", "é"],
        ["id", ""],
        ["id", "toString"],
      ]),
    ).toEqual([true, false, false, false]);
  });

  test("a deterministic ε-loop rejects, whether or not its stack grows", () => {
    for (const push of ["ε", "X"]) {
      expect(language(pdaOf(`p a,ε/ε f; f ε,ε/${push} q; q ε,ε/ε q`, { accepting: ["f"] }), "a", 3)).toEqual(["a"]);
    }
  });

  test("an ε-loop guesses a long word in advance", () => {
    const pda = pdaOf("p ε,ε/a p; p ε,ε/b p; p ε,ε/ε q; q a,a/ε q; q b,b/ε q", { accepting: ["q"], acceptBy: "both" });
    expect(runPda(pda, repeat("ab", 150)).run).toEqual([...repeat("10", 150), 2, ...repeat("34", 150)].map(Number));
  });
});

describe("runs", () => {
  test("the fewest moves win, however much they push", () => {
    const pda = pdaOf("p ε,ε/ε q; q ε,ε/ε r; r a,ε/ε f; p a,ε/X X X X X s; s ε,X X X X/ε f", { accepting: ["f"] });
    expect(runPda(pda, ["a"])).toEqual({ accepted: true, run: [3, 4], rejection: null });
  });

  test("a run of 1,000,000 moves is listed, and a longer one is not", () => {
    const direct = pdaOf("p a,ε/ε p", { accepting: ["p"] });
    const tabulated = pdaOf("p a,ε/ε p; p a,ε/ε dead", { accepting: ["p"] });
    for (const pda of [direct, tabulated]) {
      expect(runPda(pda, repeat("a", 1_000_000)).run.length).toBe(1_000_000);
      expect(runPda(pda, repeat("a", 1_000_001))).toEqual({ accepted: true, run: null, rejection: null });
    }
  }, 60_000);

  test("exponentially long runs still give a verdict", () => {
    expect(runPda(doubler(12), []).run.length).toBe(2 ** 13 - 1);
    expect(runPda(doubler(100), [])).toEqual({ accepted: true, run: null, rejection: null });
    expect(testPda(doubler(60), [[], ["a"]])).toEqual([true, false]);
  });

  test("a short run is found beside an enormous one", () => {
    expect(runPda(doubler(50, "p ε,D49 D49/ε p"), []).run).toEqual([50, 51]);
  });
});

describe("work", () => {
  test("a deterministic machine needs a few units a symbol", () => {
    const word = [...repeat("a", 100_000), ...repeat("b", 100_000)];
    expect(testPda(anbn, [word, word.slice(1)], { maxWork: 4_000_000 })).toEqual([true, false]);
  });

  test("a left-recursive grammar's machine runs on 100,001 symbols", () => {
    const { pda } = grammarToPda(grammarOf("E -> E + T | T; T -> T * F | F; F -> ( E ) | a"));
    const word = [...repeat("(a+a)*a+", 12_500), "a"];
    expect(configurationAfter(pda, word, runPda(pda, word).run)).toEqual({
      state: "q_accept",
      position: 100_001,
      stack: [],
    });
  }, 60_000);

  test("guessing the middle takes quadratic work", () => {
    expect(testPda(mirror("ε"), [repeat("a", 1000), repeat("a", 1001)], { maxWork: 8_000_000 })).toEqual([true, false]);
  });

  test("past the budget there is an error, never a verdict", () => {
    const word = repeat("a", 1000);
    expect(() => testPda(mirror("ε"), [word], { maxWork: 10_000 })).toThrow(LimitError);
    expect(() => runPda(mirror("ε"), word, { maxWork: 10_000 })).toThrow(/limit of 10,000 .* shorter word/);
  });
});
