import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/errors.ts";
import { terminal, variable } from "../../src/grammar/model.ts";
import { grammarToPda, pdaAfter, PDA_METHODS, testPda } from "../../src/pda/index.ts";
import { printPda, readPda } from "../../src/text/index.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";
import { derivesEach } from "../support/grammar-oracle.ts";
import { grammarOf, pdaOf, wordsUpTo } from "../support/models.ts";

const nested = grammarOf("S -> a S b | ε");

test("the top-down machine expands variables and matches terminals", () => {
  const moves = `q_start ε,ε/S $ q_loop; q_loop ε,S/a S b q_loop; q_loop ε,S/ε q_loop
    q_loop a,a/ε q_loop; q_loop b,b/ε q_loop; q_loop ε,$/ε q_accept`;
  expect(grammarToPda(nested).pda).toEqual(pdaOf(moves, { accepting: ["q_accept"] }));
});

test("with one push a move, a body goes on from its right end", () => {
  const moves = `q_start ε,ε/$ q₁; q₁ ε,ε/S q_loop; q_loop ε,S/b q₂; q₂ ε,ε/S q₃; q₃ ε,ε/a q_loop`;
  const { pda } = grammarToPda(nested, "top-down", { onePush: true });
  expect(pda.transitions.slice(0, 5)).toEqual(pdaOf(moves).transitions);
});

test("a variable, a terminal and the marker never share a stack symbol", () => {
  const rules = [
    { head: "S", body: [terminal("S"), variable("S′"), terminal("$")] },
    { head: "S′", body: [] },
  ];
  const { pda } = grammarToPda({ start: "S", rules });
  expect(pda.transitions[0].push).toEqual(["S′′", "$′"]);
  const words = wordsUpTo(["S", "$"], 4);
  expect(testPda(pda, words)).toEqual(words.map((word) => word.join("") === "S$"));
});

test("the bottom-up machine shifts, and reduces bodies that lie reversed on the stack", () => {
  const moves = `q_start ε,ε/$ q_loop; q_loop a,ε/a q_loop; q_loop b,ε/b q_loop
    q_loop ε,b S a/S q_loop; q_loop ε,ε/S q_loop; q_loop ε,S $/ε q_accept`;
  expect(grammarToPda(nested, "bottom-up").pda).toEqual(pdaOf(moves, { accepting: ["q_accept"] }));
});

test("a grammar in Greibach normal form is used as it is", () => {
  const { pda, steps } = grammarToPda(grammarOf("S -> a S B | c; B -> b"), "from-gnf");
  expect(pda).toEqual(pdaOf("q a,S/S B q; q c,S/ε q; q b,B/ε q", { initialStack: ["S"], acceptBy: "empty-stack" }));
  expect(steps[1].explanation).toBe("For S → aSB, the machine reads a, pops S and pushes S B.");
});

test("the machine of a grammar in Chomsky normal form peeks", () => {
  const { pda } = grammarToPda(grammarOf("S -> A B | ε; A -> a; B -> b"), "from-cnf");
  expect(pda.transitions.map(({ peek, read }) => peek ?? read)).toEqual([
    { symbol: "a" },
    { symbol: "b" },
    { end: true },
    ["a"],
    ["b"],
  ]);
});

test("the compact recipe takes over when the usual one is too large", () => {
  const { pda, steps } = grammarToPda(
    grammarOf(
      `S -> ${[..."ABCDEFGHIJKLMNOP"].join(" ")}; ${[..."ABCDEFGHIJKLMNOP"].map((name) => `${name} -> a | ε`).join(";")}`,
    ),
    "from-cnf",
  );
  expect(steps[0].explanation).toContain("compact");
  expect(testPda(pda, [[], Array(16).fill("a"), Array(17).fill("a")])).toEqual([true, true, false]);
});

test("an unknown method is refused", () => {
  expect(() => grammarToPda(nested, "toString")).toThrow(InputError);
});

test.each(PDA_METHODS)("$id keeps the language", ({ id }) => {
  const words = wordsUpTo(["a", "b"], 5);
  const property = fc.property(anyGrammar, fc.boolean(), (grammar, onePush) => {
    const { pda, steps } = grammarToPda(grammar, id, { onePush });
    const blank = { ...pda, states: [pda.start], accepting: [], transitions: [] };
    expect(pdaAfter(blank, steps, steps.length)).toEqual(pda);
    if (pda.transitions.length < 50) expect(readPda(printPda(pda)).pda).toEqual(pda);
    expect(testPda(pda, words)).toEqual(derivesEach(grammar, words));
    if (onePush) expect(pda.transitions.filter(({ push }) => push.length > 1)).toEqual([]);
  });
  fc.assert(property, seeded(40));
});
