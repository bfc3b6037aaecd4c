// Proves each language to lie inside the other. Suppose that every variable A of the inner grammar has a set of hosts in
// the outer one, such that each host of A derives each body of A with hosts in place of its variables. Then a host has
// all the words of A, by induction on the parse tree. The largest such sets are found by starting from everything and
// striking out what fails. If the outer start is struck from the inner start's hosts, some inner variables are inlined
// and the search begins again. This sees through normal forms, and through the grammar of a grammar's own PDA.
import type { Budget } from "../../budget.ts";
import { longestWords, shortestWords } from "../lengths.ts";
import { isVariable, sizeOf, type Numbered } from "../numbered.ts";
import { partsOf } from "../parts.ts";
import { FormParser } from "./form-parser.ts";
import type { Proof } from "./question.ts";
import { canInline, inlined, withoutEpsilon } from "./rewriting.ts";

/** Null if the outer start hosts the inner one. Otherwise the variables to inline next, which may be none. */
function obstacles(inner: Numbered, outer: FormParser, budget: Budget): number[] | null {
  const variables = [...inner.keys()].filter((variable) => inner[variable]!.length > 0);
  const inlinable = variables.filter((variable) => canInline(inner, variable));
  const lastFirst = variables.toReversed();
  const hosts = inner.map(() => outer.everything);
  const hostsOf = (symbol: number): Set<number> =>
    isVariable(symbol) ? hosts[symbol]! : outer.derivingLetter(~symbol);

  for (let shrank = true; shrank;) {
    shrank = false;
    const homeless: number[] = [];
    for (const variable of lastFirst) {
      let kept = [...hosts[variable]!];
      for (const body of inner[variable]!.toSorted((a, b) => a.length - b.length)) {
        budget.spend(4 + body.length + kept.length);
        const deriving = outer.deriving(body.map(hostsOf));
        kept = kept.filter((host) => deriving.has(host));
        if (kept.length === 0) break;
      }
      if (kept.length === hosts[variable]!.size) continue;
      shrank = true;
      // Passing an empty set on would leave the variable's users homeless too, and hide which one is to blame.
      if (kept.length === 0 && canInline(inner, variable)) homeless.push(variable);
      else hosts[variable] = new Set(kept);
    }
    if (homeless.length > 0) return homeless;
    if (!hosts[0]!.has(0)) return smallest(inner, inlinable);
  }
  return null;
}

/** Those with a single rule, since inlining them adds no rule, or else the one with the smallest bodies. */
function smallest(grammar: Numbered, variables: number[]): number[] {
  const singles = variables.filter((variable) => grammar[variable]!.length === 1);
  return singles.length > 0
    ? singles
    : variables.toSorted((a, b) => sizeOf(grammar[a]!) - sizeOf(grammar[b]!)).slice(0, 1);
}

/** Joins up bodies that were cut into pieces. That never grows a grammar, and leaves fewer variables to find hosts for. */
function rejoined(grammar: Numbered, budget: Budget): Numbered {
  const uses = grammar.map(() => 0);
  for (const symbol of grammar.flat(2)) if (isVariable(symbol)) uses[symbol]!++;
  const pieces = [...grammar.keys()].filter((variable) => uses[variable] === 1 && grammar[variable]!.length === 1);
  return inlined(grammar, pieces, budget);
}

function liesInside(innerGrammar: Numbered, outerGrammar: Numbered, budget: Budget): boolean {
  const grammar = rejoined(innerGrammar, budget);
  const outer = new FormParser(outerGrammar, budget);
  const parts = partsOf(grammar);
  const shortest = shortestWords(parts).length;
  if (shortest[0] === 0 && !outer.startIsNullable) return false;
  // With ε set aside, a variable can have a host that lacks ε, as all do in a normal form.
  let inner = withoutEpsilon(grammar, shortest, longestWords(parts), budget);
  for (let variables; (variables = obstacles(inner, outer, budget));) {
    if (variables.length === 0) return false;
    inner = inlined(inner, variables, budget);
  }
  return true;
}

export const byDerivableRules: Proof = ({ first, second }, budget) =>
  liesInside(first, second, budget) && liesInside(second, first, budget)
    ? "Once ε-rules are removed and helper variables are replaced by their bodies, each rule of one can be imitated " +
      "by a derivation in the other, so by induction on parse trees each has all the words of the other."
    : null;
