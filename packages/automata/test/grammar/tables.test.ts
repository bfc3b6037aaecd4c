// The sets and tables against the textbook's own loops, which repeat over all the rules until nothing changes.
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyzeGrammar } from "../../src/grammar/index.ts";
import { distinctRules, variable, variablesOf } from "../../src/grammar/model.ts";
import { anyGrammar, seeded } from "../support/arbitraries.ts";

const [EPSILON, END] = ["ε", "$"];
const sorted = (members) => [...members].sort();
const solid = (members) => [...members].filter((member) => member !== EPSILON);

function textbookSets(grammar) {
  const empty = () => Object.fromEntries(variablesOf(grammar).map((name) => [name, new Set()]));
  const [first, follow] = [empty(), empty()];
  /** FIRST of the symbols, with `after` in the place of ε. */
  function firstOf([symbol, ...rest], after = [EPSILON]) {
    if (!symbol) return [...after];
    const own = symbol.kind === "terminal" ? new Set([symbol.name]) : first[symbol.name];
    return [...solid(own), ...(own.has(EPSILON) ? firstOf(rest, after) : [])];
  }
  const size = () => [first, follow].flatMap(Object.values).reduce((sum, set) => sum + set.size, 0);
  follow[grammar.start].add(END);
  for (let before = -1; before < size();) {
    before = size();
    for (const { head, body } of grammar.rules) {
      for (const member of firstOf(body)) first[head].add(member);
      for (const [at, { kind, name }] of body.entries())
        if (kind === "variable")
          for (const member of firstOf(body.slice(at + 1), follow[head])) follow[name].add(member);
    }
  }
  return { first, follow, firstOf };
}

/** The canonical collection of the augmented grammar, with one lookahead an item. */
function isLr1(grammar) {
  const { firstOf } = textbookSets(grammar);
  const rules = [{ head: null, body: [variable(grammar.start)] }, ...distinctRules(grammar).keys()];
  function closure(kernel) {
    const items = new Map(kernel.map((item) => [String(item), item]));
    for (const [rule, dot, next] of items.values()) {
      const [symbol, ...rest] = rules[rule].body.slice(dot);
      for (const [index, { head }] of rules.entries())
        if (symbol?.kind === "variable" && head === symbol.name)
          for (const member of firstOf(rest, [next])) items.set(String([index, 0, member]), [index, 0, member]);
    }
    return [sorted(items.keys()).join(" "), [...items.values()]];
  }
  const states = new Map([closure([[0, 0, END]])]);
  for (const items of states.values()) {
    const [actions, kernels] = [{}, {}];
    for (const [rule, dot, next] of items) {
      const symbol = rules[rule].body[dot];
      if (symbol) (kernels[symbol.name] ??= []).push([rule, dot + 1, next]);
      if (symbol?.kind !== "variable") (actions[symbol?.name ?? next] ??= new Set()).add(symbol ? "shift" : rule);
    }
    if (Object.values(actions).some(({ size }) => size > 1)) return false;
    for (const kernel of Object.values(kernels)) states.set(...closure(kernel));
  }
  return true;
}

const check = (predicate) => fc.assert(fc.property(anyGrammar, predicate), seeded(1000));

test("FIRST and FOLLOW are the textbook's, on the rules as written", () => {
  check((grammar) => {
    const [found, { first, follow }] = [analyzeGrammar(grammar), textbookSets(grammar)];
    const listed = (sets) => Object.entries(sets).map(([name, members]) => [name, sorted(members)]);
    const entry = ({ variable, terminals, epsilon, end }) => [
      variable,
      sorted([...terminals, ...(epsilon ? [EPSILON] : []), ...(end ? [END] : [])]),
    ];
    expect([found.first.map(entry), found.follow.map(entry)]).toEqual([listed(first), listed(follow)]);
  });
});

test("so is the LL(1) table", () => {
  check((grammar) => {
    const { follow, firstOf } = textbookSets(grammar);
    const cells = {};
    for (const [{ head, body }, index] of distinctRules(grammar))
      for (const next of new Set(firstOf(body, follow[head]))) (cells[`${head} ${next}`] ??= []).push(index);
    const { table, holds } = analyzeGrammar(grammar).ll1;
    const found = table.map(({ variable, lookahead, rules }) => [`${variable} ${lookahead ?? END}`, rules]);
    expect(Object.fromEntries(found)).toEqual(cells);
    expect(holds).toBe(Object.values(cells).every(({ length }) => length === 1));
  });
});

test("so is the verdict on LR(1)", () => {
  check((grammar) => void expect(analyzeGrammar(grammar).lr1.holds).toBe(isLr1(grammar)));
});
