import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, LimitError } from "../../src/errors.ts";
import { checkPda, convertAcceptance, pdaAfter, testPda, toSingleSymbols } from "../../src/pda/index.ts";
import { ACCEPTANCE_MODES } from "../../src/pda/model.ts";
import { printPda, readPda } from "../../src/text/index.ts";
import { anyPda, seeded } from "../support/arbitraries.ts";
import { pdaOf, wordsUpTo } from "../support/models.ts";
import { pdaAccepts } from "../support/pda-oracle.ts";

const words = wordsUpTo(["a", "b"], 3);
const byEmptyStack = { initialStack: ["Z"], acceptBy: "empty-stack" };

function expectFaithful(original, { pda, steps }) {
  expect(testPda(pda, words)).toEqual(words.map((word) => pdaAccepts(original, word)));
  expect(pdaAfter(original, steps, 0)).toEqual(original);
  for (const count of steps.keys()) checkPda(pdaAfter(original, steps, count));
  expect(pdaAfter(original, steps, steps.length)).toEqual(pda);
  expect(readPda(printPda(pda)).pda).toEqual(pda);
}

test("empty stack to final state is the textbook's construction", () => {
  const { pda } = convertAcceptance(pdaOf("q i,Z/Z Z q; q e,Z/ε q", byEmptyStack), "final-state");
  const moves = "q i,Z/Z Z q; q e,Z/ε q; p₀ ε,X₀/Z X₀ q; q ε,X₀/ε p_f";
  expect(pda).toEqual(pdaOf(moves, { start: "p₀", initialStack: ["X₀"], accepting: ["p_f"] }));
});

test("a machine that keeps its bottom symbol gets no marker", () => {
  const { pda } = convertAcceptance(pdaOf("q a,Z/Z f", { initialStack: ["Z"], accepting: ["f"] }), "empty-stack");
  expect(pda).toEqual(pdaOf("q a,Z/Z f; pₑ ε,Z/ε pₑ; f ε,Z/ε pₑ", byEmptyStack));
});

test("new names avoid every spelling of the old ones", () => {
  const { pda } = convertAcceptance(pdaOf("p0 a,X_0/ε pf", { ...byEmptyStack, initialStack: ["X_0"] }), "final-state");
  expect([pda.states, pda.initialStack]).toEqual([["p0", "pf", "p₀′", "p_f′"], ["X₀′"]]);
});

test("the same mode takes no steps, and an unknown one is refused", () => {
  const pda = pdaOf("q a,Z/ε q", byEmptyStack);
  expect(convertAcceptance(pda, "empty-stack")).toEqual({ pda, steps: [] });
  expect(() => convertAcceptance(pda, "magic")).toThrow(InputError);
});

test("a split move does not accept halfway by empty stack", () => {
  const { pda } = toSingleSymbols(pdaOf("q a b,Z/ε q", byEmptyStack));
  expect(testPda(pda, [["a"], ["a", "b"]])).toEqual([false, true]);
});

test("a split move keeps its place, and pushes its deepest symbol first", () => {
  const { pda, steps } = toSingleSymbols(pdaOf("p a,X Y/A B p; p b,ε/ε p"));
  expect(pda).toEqual(pdaOf("p a,X/ε q₁; q₁ ε,Y/B q₂; q₂ ε,ε/A p; p b,ε/ε p"));
  expect(steps.map(({ explanation }) => explanation)).toEqual([
    "The move from p to p that reads a, pops X Y and pushes A B becomes 3 moves, by way of q₁ and q₂. The symbol that ends up deepest is pushed first.",
  ]);
});

test("too large a result is refused", () => {
  expect(() => toSingleSymbols(pdaOf(`p a,ε/${"X ".repeat(60_000)}X p`))).toThrow(LimitError);
});

test.each(ACCEPTANCE_MODES)("converting to %s keeps the language", (to) => {
  const property = fc.property(anyPda, (pda) => {
    const conversion = convertAcceptance(pda, to);
    expect(conversion.pda.acceptBy).toBe(to);
    expectFaithful(pda, conversion);
  });
  fc.assert(property, seeded(100));
});

test("single symbols keep the language and the mode", () => {
  const property = fc.property(anyPda, (pda) => {
    const conversion = toSingleSymbols(pda);
    const { acceptBy, transitions } = conversion.pda;
    expect(acceptBy).toBe(pda.acceptBy);
    expect(transitions.filter(({ read, pop, push }) => Math.max(read.length, pop.length, push.length) > 1)).toEqual([]);
    expectFaithful(pda, conversion);
  });
  fc.assert(property, seeded(100));
});
