import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, LimitError } from "../../src/errors.ts";
import { exploreRun, grammarToPda, runPda } from "../../src/pda/index.ts";
import { anyPda, seeded } from "../support/arbitraries.ts";
import { grammarOf, pdaOf } from "../support/models.ts";
import { endOfRun, fewestMoves, furthestPosition, isAccepting, successor } from "../support/pda-oracle.ts";
import { anbn, mirror, repeat } from "./machines.ts";

const sizeOf = ({ branches }) => (branches ?? []).reduce((sum, branch) => sum + sizeOf(branch), 1);

test("only the right guess of the middle can still accept", () => {
  const { path, nodes, continuation } = exploreRun(mirror("ε"), [..."abba"], [0, 1], { depth: 1 });
  const verdicts = nodes.map(({ branches }) =>
    branches.map(({ transition, canAccept }) => `${transition} ${canAccept}`),
  );
  expect(verdicts).toEqual([
    ["0 true", "2 false"],
    ["1 true", "2 false"],
    ["1 false", "2 true"],
  ]);
  expect(path).toEqual([0, 1]);
  expect(nodes[2].configuration).toEqual({ state: "p", position: 2, stack: ["b", "a"] });
  expect(continuation).toEqual({ accepted: true, run: [2, 4, 3], rejection: null });
});

test("a path is cut at the first transition that does not apply, and a wrong guess is explained", () => {
  const { path, continuation } = exploreRun(mirror("ε"), [..."abba"], [0, 2, 99, 3]);
  expect(path).toEqual([0, 2]);
  expect(continuation.rejection.explanation).toBe(
    "From here, no run reads more than 1 of the 4 symbols (a): this one is stuck in q, where no move applies with “b” next in the input and a on top of the stack.",
  );
});

test("the tree of an ε-loop is bounded", () => {
  const { nodes } = exploreRun(pdaOf("p ε,ε/X p; p ε,ε/Y p"), ["a"], [], { depth: 1000 });
  expect([sizeOf(nodes[0]), nodes[0].canAccept]).toEqual([501, false]);
});

test.each([
  ["a deterministic machine", anbn, [...repeat("a", 700), ...repeat("b", 700)]],
  ["a guessing machine", mirror("ε"), repeat("a", 600)],
  ["an ambiguous, left-recursive machine", grammarToPda(grammarOf("S -> S S | a | ε")).pda, repeat("a", 150)],
  ["a shift-reduce machine", grammarToPda(grammarOf("S -> S S | a S b | ε"), "bottom-up").pda, repeat("aabb", 40)],
])("a path of hundreds of moves of %s fits the budget", (_, pda, word) => {
  const { run } = runPda(pda, word);
  const { path, nodes } = exploreRun(pda, word, run);
  expect(path).toEqual(run);
  expect(nodes.every(({ canAccept }) => canAccept) && nodes.at(-1).accepts).toBe(true);
});

test("a bad depth and too much work are refused", () => {
  expect(() => exploreRun(anbn, [], [], { depth: -1 })).toThrow(InputError);
  expect(() => exploreRun(anbn, [..."ab"], [0], { maxWork: 100 })).toThrow(LimitError);
});

test("every node and the continuation agree with the oracle", () => {
  const anyWord = fc.array(fc.constantFrom("a", "b"), { maxLength: 4 });
  const property = fc.property(anyPda, anyWord, fc.array(fc.nat(), { maxLength: 5 }), (pda, word, picks) => {
    const movesAt = (at) => [...pda.transitions.keys()].filter((index) => successor(at, pda.transitions[index], word));
    const startingAt = ({ state, position, stack }) => [
      { ...pda, start: state, initialStack: stack },
      word.slice(position),
    ];
    const check = ({ configuration, accepts, canAccept, branches }, at) => {
      expect(configuration).toEqual(at);
      expect([accepts, canAccept]).toEqual([isAccepting(pda, word, at), fewestMoves(...startingAt(at)) < Infinity]);
      if (branches) expect(branches.map(({ transition }) => transition)).toEqual(movesAt(at));
      for (const branch of branches ?? []) check(branch, successor(at, pda.transitions[branch.transition], word));
    };
    const path = [];
    for (const pick of picks) {
      const moves = movesAt(endOfRun(pda, word, path));
      if (moves.length > 0) path.push(moves[pick % moves.length]);
    }

    const { nodes, continuation } = exploreRun(pda, word, path, { depth: 2 });
    expect(nodes).toHaveLength(path.length + 1);
    for (const [moves, node] of nodes.entries()) check(node, endOfRun(pda, word, path.slice(0, moves)));
    const at = endOfRun(pda, word, path);
    const end = endOfRun(pda, word, [...path, ...(continuation.run ?? continuation.rejection.run)]);
    expect(continuation.run?.length ?? Infinity).toBe(fewestMoves(...startingAt(at)));
    expect(isAccepting(pda, word, end)).toBe(continuation.accepted);
    expect(end.position).toBe(at.position + furthestPosition(...startingAt(at)));
  });
  fc.assert(property, seeded());
});
