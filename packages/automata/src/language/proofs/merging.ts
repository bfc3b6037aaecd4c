// Puts all variables in one class, and splits classes until the members of each have the same bodies when variables are
// read as their classes, as in minimising a finite automaton. Members of one class then have the same parse trees but
// for the names. A round is linear, and there are at most as many rounds as variables.
import type { Budget } from "../../budget.ts";
import { distinct, isVariable, sizeOf, type Body, type Numbered } from "../numbered.ts";

const renamed = (body: Body, nameOf: (variable: number) => number): Body =>
  body.map((symbol) => (isVariable(symbol) ? nameOf(symbol) : symbol));

/** For each variable, the first of its class. */
function leadersOf(grammar: Numbered, budget: Budget): number[] {
  let leaders = grammar.map(() => 0);
  for (let count = 1; ;) {
    const known = new Map<string, number>();
    const previous = leaders;
    leaders = grammar.map((bodies, head) => {
      budget.spend(2 * sizeOf(bodies));
      const shapes = new Set(bodies.map((body) => `(${renamed(body, (variable) => previous[variable]!).join()})`));
      const key = previous[head] + [...shapes].sort().join("");
      if (!known.has(key)) known.set(key, head);
      return known.get(key)!;
    });
    if (known.size === count) return leaders;
    count = known.size;
  }
}

/** One grammar for all of these, in which only the first variable of each class has rules or stands in a body. */
export function merged(grammars: Numbered[], budget: Budget): { grammar: Numbered; starts: number[] } {
  const joint: Numbered = [];
  const offsets = grammars.map((grammar) => {
    const offset = joint.length;
    for (const bodies of grammar) joint.push(bodies.map((body) => renamed(body, (variable) => variable + offset)));
    return offset;
  });
  const leaders = leadersOf(joint, budget);
  const leaderOf = (variable: number): number => leaders[variable]!;
  const grammar = joint.map((bodies, head) =>
    leaderOf(head) === head ? distinct(bodies.map((body) => renamed(body, leaderOf))) : [],
  );
  return { grammar, starts: offsets.map(leaderOf) };
}
