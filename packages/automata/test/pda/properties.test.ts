import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../src/budget.ts";
import { configurationAfter, runPda, testPda } from "../../src/pda/index.ts";
import { Machine } from "../../src/pda/engine/machine.ts";
import { decider } from "../../src/pda/engine/simulate.ts";
import { anyPda, seeded } from "../support/arbitraries.ts";
import { wordsUpTo } from "../support/models.ts";
import { endOfRun, fewestMoves, furthestPosition, isAccepting, pdaAccepts, successor } from "../support/pda-oracle.ts";

const words = [...wordsUpTo(["a", "b"], 3), [..."aabba"], [..."ac"]];

/** Most random machines stop at once. With one state fewer and something to pop, they run for longer. */
const busyPda = anyPda.map((pda) => {
  const merged = (state) => (state === "r" ? "p" : state);
  const transitions = pda.transitions.map((move) => ({ ...move, from: merged(move.from), to: merged(move.to) }));
  const pops = ["X", "$"].map((top, i) => ({ from: "q", to: "q", read: ["ab"[i]], pop: [top], push: [] }));
  return { ...pda, transitions: [...transitions, ...pops] };
});

test.each([
  ["random", anyPda],
  ["busy", busyPda],
])("%s machines get the oracle's verdicts, shortest runs and furthest positions", (_, machines) => {
  const property = fc.property(machines, (pda) => {
    const verdicts = testPda(pda, words);
    for (const [i, word] of words.entries()) {
      const fewest = fewestMoves(pda, word);
      const { accepted, run, rejection } = runPda(pda, word);
      expect([verdicts[i], accepted]).toEqual([fewest < Infinity, fewest < Infinity]);
      const end = endOfRun(pda, word, run ?? rejection.run);
      expect(configurationAfter(pda, word, run ?? rejection.run)).toEqual(end);
      expect(isAccepting(pda, word, end)).toBe(accepted);
      if (accepted) {
        expect([run.length, rejection]).toEqual([fewest, null]);
        continue;
      }
      expect([rejection.position, end.position]).toEqual(Array(2).fill(furthestPosition(pda, word)));
      const canMove = pda.transitions.some((transition) => successor(end, transition, word));
      if (rejection.explanation.includes("is stuck")) expect(canMove).toBe(false);
      if (rejection.explanation.includes("go on moving")) expect(canMove).toBe(true);
    }
  });
  fc.assert(property, seeded(150));
});

test("a question may start from the middle of a run", () => {
  const property = fc.property(busyPda, fc.constantFrom(...words), (pda, word) => {
    const machine = new Machine(pda);
    const accepts = decider(machine, new Budget(Infinity, "", ""));
    for (let position = 0; position <= word.length; position++) {
      const verdict = accepts(machine.encode(word), { ...machine.start, state: 1, position });
      expect(verdict).toBe(pdaAccepts({ ...pda, start: "q" }, word.slice(position)));
    }
  });
  fc.assert(property, seeded());
});
