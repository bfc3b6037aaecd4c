import fc from "fast-check";
import { expect, test } from "vitest";
import { analyzePda, runPda } from "../../src/pda/index.ts";
import { anyPda, seeded } from "../support/arbitraries.ts";
import { pdaOf, wordsUpTo } from "../support/models.ts";
import { pdaAccepts, successor } from "../support/pda-oracle.ts";
import { doubler, mirror } from "./machines.ts";

/** Whether the machine accepts any word. The state remembers a guess at the next symbol, so the oracle needs no input. */
function acceptsSomething({ states, start, accepting, acceptBy, initialStack, transitions }) {
  const nexts = ["a", "b", "end"];
  const moves = transitions.flatMap(({ from, to, read, peek, pop, push }) => {
    const needed = read[0] ?? (peek && (peek.symbol ?? "end"));
    return (needed ? [needed] : nexts).flatMap((next) =>
      (read.length > 0 ? nexts : [next]).map((after) => ({ from: from + next, to: to + after, read: [], pop, push })),
    );
  });
  const guesses = nexts.map((next) => ({ from: "", to: start + next, read: [], pop: [], push: [] }));
  const ends = (acceptBy === "empty-stack" ? states : accepting).map((state) => `${state}end`);
  const mode = acceptBy === "final-state" ? acceptBy : "both";
  return pdaAccepts(
    { states: ends, start: "", accepting: ends, acceptBy: mode, initialStack, transitions: [...guesses, ...moves] },
    [],
  );
}

/** The machine that accepts only after it has used one transition. */
function forcedThrough(pda, index) {
  const after = (state) => `${state}*`;
  const accepting = (pda.acceptBy === "empty-stack" ? pda.states : pda.accepting).map(after);
  const transitions = pda.transitions.flatMap((move, i) => [
    i === index ? { ...move, to: after(move.to) } : move,
    { ...move, from: after(move.from), to: after(move.to) },
  ]);
  return { ...pda, accepting, transitions, acceptBy: pda.acceptBy === "final-state" ? "final-state" : "both" };
}

test("guessing the middle is a conflict, and a marked middle is none", () => {
  expect(analyzePda(mirror("c"))).toEqual({
    deterministic: true,
    conflicts: [],
    moreConflicts: false,
    unreachableStates: [],
    unusedTransitions: [],
  });
  expect(analyzePda(mirror("ε")).conflicts).toEqual([
    [0, 2],
    [1, 2],
  ]);
});

test("a transition that is listed twice does not conflict with itself", () => {
  expect(analyzePda(pdaOf("p a,X/ε p; p a,X/ε p")).deterministic).toBe(true);
});

test("the stack can bar a state that the diagram reaches", () => {
  const pda = pdaOf("p a,ε/X q; q b,Y/ε r; q c,X/ε f; q d,ε/ε trap", { accepting: ["f", "r"] });
  expect(analyzePda(pda)).toMatchObject({ unreachableStates: ["r"], unusedTransitions: [1, 3] });
});

test("a transition counts as used even if only an astronomically long run uses it", () => {
  const pda = doubler(80);
  expect(runPda(pda, []).run).toBeNull();
  expect(analyzePda(pda).unusedTransitions).toEqual([]);
});

test("past the budget, determinism is still answered", () => {
  expect(analyzePda(mirror("c"), { maxWork: 50 })).toMatchObject({
    deterministic: true,
    unreachableStates: null,
    unusedTransitions: null,
  });
});

test("very many conflicts are cut short, and that is said", () => {
  const { conflicts, moreConflicts } = analyzePda(
    pdaOf(Array.from({ length: 200 }, (_, i) => `p a,Z/X${i} p`).join(";")),
  );
  expect([conflicts.length, moreConflicts]).toEqual([10_000, true]);
});

test("conflicts are the pairs that apply to a common configuration", () => {
  const [words, stacks] = [wordsUpTo(["a", "b"], 2), wordsUpTo(["X", "$", "a"], 2)];
  const property = fc.property(anyPda, (pda) => {
    const clash = (one, other) =>
      JSON.stringify(one) !== JSON.stringify(other) &&
      words.some((word) =>
        stacks.some((stack) =>
          [one, other].every((move) => successor({ state: one.from, position: 0, stack }, move, word)),
        ),
      );
    const pairs = pda.transitions.flatMap((one, i) =>
      pda.transitions.flatMap((other, j) => (i < j && clash(one, other) ? [[i, j]] : [])),
    );
    expect(analyzePda(pda)).toMatchObject({ conflicts: pairs, deterministic: pairs.length === 0 });
  });
  fc.assert(property, seeded());
});

test("unreachable states and unused transitions are exact", () => {
  const property = fc.property(anyPda, (pda) => {
    const reaches = (state) => {
      const reading = ["a", "b"].map((symbol) => ({ from: "goal", to: "goal", read: [symbol], pop: [], push: [] }));
      const transitions = [...pda.transitions, ...reading, { from: state, to: "goal", read: [], pop: [], push: [] }];
      return acceptsSomething({ ...pda, transitions, accepting: ["goal"], acceptBy: "final-state" });
    };
    expect(analyzePda(pda)).toMatchObject({
      unreachableStates: pda.states.filter((state) => !reaches(state)),
      unusedTransitions: [...pda.transitions.keys()].filter((index) => !acceptsSomething(forcedThrough(pda, index))),
    });
  });
  fc.assert(property, seeded(100));
});
