import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../src/budget.ts";
import { rulesAfter } from "../../src/convert/steps.ts";
import { LimitError } from "../../src/errors.ts";
import { ruleKey, variablesOf } from "../../src/grammar/model.ts";
import { pdaToGrammar } from "../../src/pda/index.ts";
import { grammarOfPda } from "../../src/pda/triples/to-grammar.ts";
import { printGrammar, readGrammar } from "../../src/text/index.ts";
import { anyPda, seeded } from "../support/arbitraries.ts";
import { derivesEach } from "../support/grammar-oracle.ts";
import { grammarOf, pdaOf, wordsUpTo } from "../support/models.ts";
import { pdaAccepts } from "../support/pda-oracle.ts";

const byEmptyStack = { initialStack: ["Z"], acceptBy: "empty-stack" };

function usefulVariables({ start, rules }) {
  const [generating, reached] = [new Set(), new Set([start])];
  const variables = ({ body }) => body.filter(({ kind }) => kind === "variable").map(({ name }) => name);
  for (let size = -1; size < generating.size + reached.size;) {
    size = generating.size + reached.size;
    for (const rule of rules) {
      if (variables(rule).every((name) => generating.has(name))) generating.add(rule.head);
      if (reached.has(rule.head)) for (const name of variables(rule)) reached.add(name);
    }
  }
  return new Set([...reached].filter((name) => generating.has(name)));
}

/** Every state can pop X into every state. */
function clique(size, pushed) {
  const states = Array.from({ length: size }, (_, i) => `q${i}`);
  const pops = states.flatMap((from) => states.map((to) => `${from} b,X/ε ${to}`));
  return pdaOf(`q0 a,Z/${Array(pushed).fill("X").join(" ")} q0; ${pops.join(";")}`, byEmptyStack);
}

test("a machine in normal form gets the textbook's triples, one step a transition", () => {
  const { grammar, steps } = pdaToGrammar(pdaOf("q i,Z/Z Z q; q e,Z/ε q; q x,Y/ε q", byEmptyStack));
  expect(grammar).toEqual(grammarOf("S -> [q,Z,q]; [q,Z,q] -> i [q,Z,q] [q,Z,q] | e"));
  expect(steps.map(({ added }) => added.length)).toEqual([0, 1, 1, 1, 0]);
  expect(steps.at(-1).explanation).toBe(
    "The move from q to q that reads x and pops Y gives no rule: no accepting run uses it.",
  );
});

test("a long push grows the grammar by its length, not exponentially", () => {
  expect(pdaToGrammar(clique(4, 200)).grammar.rules.length).toBeLessThan(14_000);
  const words = wordsUpTo(["a", "b"], 8);
  const verdicts = derivesEach(pdaToGrammar(clique(3, 7)).grammar, words);
  expect(words.filter((_, i) => verdicts[i])).toEqual([[..."abbbbbbb"]]);
});

test("a chain of 100 states gets a small grammar", () => {
  const moves = Array.from({ length: 100 }, (_, i) => `q${i} a,ε/X q${i + 1}`);
  expect(pdaToGrammar(pdaOf(moves.join(";"), { accepting: ["q100"] })).grammar.rules).toHaveLength(104);
});

test("too large a grammar is refused", () => {
  expect(() => pdaToGrammar(clique(30, 10))).toThrow(LimitError);
  expect(() => pdaToGrammar(clique(3, 3), { maxWork: 100 })).toThrow(LimitError);
});

test("the grammar has the machine's language and no useless rule, replays, and reads back", () => {
  const words = wordsUpTo(["a", "b"], 3);
  const property = fc.property(anyPda, (pda) => {
    const { grammar, steps } = pdaToGrammar(pda);
    expect(derivesEach(grammar, words)).toEqual(words.map((word) => pdaAccepts(pda, word)));
    expect(rulesAfter({ start: grammar.start, rules: [] }, steps, steps.length)).toEqual(grammar);
    const bare = grammarOfPda(pda, new Budget(1e9, "", ""));
    expect(bare.rules.map(ruleKey).sort()).toEqual(grammar.rules.map(ruleKey).sort());
    if (grammar.rules.length === 0) return;
    expect(usefulVariables(grammar)).toEqual(new Set(variablesOf(grammar)));
    if (grammar.rules.length < 100) expect(readGrammar(printGrammar(grammar)).grammar).toEqual(grammar);
  });
  fc.assert(property, seeded(150));
});
