// Small random models, thick with ε, cycles, dead symbols and names that a conversion might want for itself.
import fc from "fast-check";

/** Options for `fc.assert`. `SEED=7 npm test` tries other cases. */
export const seeded = (numRuns = 200) => ({ seed: Number(process.env.SEED ?? 1), numRuns });

const letter = fc.constantFrom("a", "b");

export const anyGrammar = fc
  .subarray(["A", "B", "S0", "S_0", "S₀", "A1", "A₁", "S'", "Uₐ", "N"], { maxLength: 3 })
  .chain((others) => {
    const name = fc.constantFrom("S", ...others);
    const symbol = fc.oneof(
      fc.record({ kind: fc.constant("terminal"), name: letter }, { noNullPrototype: true }),
      fc.record({ kind: fc.constant("variable"), name }, { noNullPrototype: true }),
    );
    const rule = fc.record({ head: name, body: fc.array(symbol, { maxLength: 4 }) }, { noNullPrototype: true });
    return fc.array(rule, { minLength: 2, maxLength: 9 });
  })
  .map((rules) => ({ start: "S", rules }));

const states = ["p", "q", "r"];
const state = fc.constantFrom(...states);
const stack = (maxLength) => fc.array(fc.constantFrom("X", "$", "a"), { maxLength });
const input = fc.oneof(
  { weight: 5, arbitrary: letter.map((symbol) => ({ read: [symbol] })) },
  { weight: 4, arbitrary: fc.constant({ read: [] }) },
  { weight: 1, arbitrary: fc.tuple(letter, letter).map((read) => ({ read })) },
  { weight: 1, arbitrary: fc.constantFrom({ symbol: "a" }, { end: true }).map((peek) => ({ read: [], peek })) },
);
const transition = fc
  .tuple(state, state, input, fc.oneof(stack(1), stack(1), stack(2)), stack(3))
  .map(([from, to, look, pop, push]) => ({ from, to, ...look, pop, push }));

export const anyPda = fc.record(
  {
    states: fc.constant(states),
    start: fc.constant("p"),
    accepting: fc.subarray(states),
    initialStack: stack(2),
    acceptBy: fc.constantFrom("final-state", "empty-stack", "both"),
    transitions: fc.array(transition, { minLength: 2, maxLength: 9 }),
  },
  { noNullPrototype: true },
);
