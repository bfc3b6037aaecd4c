// (A, B) is a unit pair if A derives B by unit rules alone. Basis: (A, A). Induction: (A, B) and B → C give (A, C).
// Each pair is extended once, so the cost is the number of variables times the number of unit rules at worst.
import type { Budget } from "../budget.ts";
import { type Grammar, variablesOf } from "./model.ts";

/** The unit pairs, by the round that finds them. A budget is charged one unit for each pair that is tried. */
export function unitPairRounds(grammar: Grammar, budget?: Budget): [string, string][][] {
  const variables = variablesOf(grammar);
  const targets = new Map(variables.map((name) => [name, new Set<string>()]));
  for (const { head, body } of grammar.rules) {
    if (body.length === 1 && body[0]!.kind === "variable") targets.get(head)!.add(body[0]!.name);
  }

  const found = new Map(variables.map((name) => [name, new Set([name])]));
  const rounds: [string, string][][] = [];
  let round = variables.map((name): [string, string] => [name, name]);
  while (round.length > 0) {
    const previous = round;
    rounds.push(previous);
    round = [];
    for (const [from, via] of previous) {
      const known = found.get(from)!;
      budget?.spend(targets.get(via)!.size);
      for (const to of targets.get(via)!) {
        if (!known.has(to)) round.push([from, to]);
        known.add(to);
      }
    }
  }
  return rounds;
}
