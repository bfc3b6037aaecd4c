import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/errors.ts";
import { terminal, variable } from "../../src/grammar/model.ts";
import { grammarToPda, PDA_METHODS, testPda } from "../../src/pda/index.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";
import { derivesEach } from "../support/grammar-oracle.ts";
import { grammarOf, pdaOf, wordsUpTo } from "../support/models.ts";

const nested = grammarOf("S -> a S b | ε");

test("the top-down machine expands variables and matches terminals", () => {
  const moves = `q_start ε,ε/S $ q_loop; q_loop ε,S/a S b q_loop; q_loop ε,S/ε q_loop
    q_loop a,a/ε q_loop; q_loop b,b/ε q_loop; q_loop ε,$/ε q_accept`;
  expect(grammarToPda(nested)).toEqual({ pda: pdaOf(moves, { accepting: ["q_accept"] }) });
});

test("with one push a move, a body goes on from its right end", () => {
  const moves = `q_start ε,ε/$ q_1; q_1 ε,ε/S q_loop; q_loop ε,S/b q_2; q_2 ε,ε/S q_3; q_3 ε,ε/a q_loop`;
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

test("an unknown method is refused", () => {
  expect(() => grammarToPda(nested, "toString")).toThrow(InputError);
});

test.each(PDA_METHODS)("$id keeps the language", ({ id }) => {
  const words = wordsUpTo(["a", "b"], 5);
  const property = fc.property(anyGrammar, fc.boolean(), (grammar, onePush) => {
    const { pda } = grammarToPda(grammar, id, { onePush });
    expect(testPda(pda, words)).toEqual(derivesEach(grammar, words));
    if (onePush) expect(pda.transitions.filter(({ push }) => push.length > 1)).toEqual([]);
  });
  fc.assert(property, seeded(100));
});
