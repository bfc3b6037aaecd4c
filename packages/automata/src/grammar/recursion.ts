// Two questions about cycles among variables, each answered from the components of a graph in linear time.
import { componentIndexes, stronglyConnected } from "./components.ts";
import { type Grammar, variablesOf } from "./model.ts";
import { derivingNonEmptyWords, nullableRounds } from "./rounds.ts";
import { withoutUseless } from "./useless.ts";

/** `rules[i]` leads from `cycle[i]` to the next variable, and the last rule back to the first. */
export type LeftRecursion = { cycle: string[]; rules: number[] };

type Edge = { from: number; to: number; rule: number };

/** The language is infinite exactly when a useful variable derives itself with something besides ε beside it. */
export function hasFiniteLanguage(written: Grammar): boolean {
  const grammar = withoutUseless(written);
  const nonEmpty = derivingNonEmptyWords(grammar);
  const numbers = new Map(variablesOf(grammar).map((name, number) => [name, number]));
  const successors = Array.from(numbers, (): number[] => []);
  const growing: [number, number][] = [];
  for (const { head, body } of grammar.rules) {
    const from = numbers.get(head)!;
    const solid = body.filter(({ kind, name }) => kind === "terminal" || nonEmpty.has(name)).length;
    for (const { kind, name } of body) {
      if (kind === "terminal") continue;
      successors[from]!.push(numbers.get(name)!);
      if (solid > Number(nonEmpty.has(name))) growing.push([from, numbers.get(name)!]);
    }
  }
  const componentOf = componentIndexes(stronglyConnected(successors));
  return growing.every(([from, to]) => componentOf[from] !== componentOf[to]);
}

/**
 * Ways in which A derives Aα, even behind nullable variables: one for each variable that does so by a single rule, and
 * one for each group of variables that lead to each other.
 */
export function findLeftRecursion(grammar: Grammar): LeftRecursion[] {
  const names = variablesOf(grammar);
  const numbers = new Map(names.map((name, number) => [name, number]));
  const nullable = new Set(nullableRounds(grammar).flat());
  const edges = names.map((): Edge[] => []);
  for (const [rule, { head, body }] of grammar.rules.entries()) {
    const from = numbers.get(head)!;
    for (const { kind, name } of body) {
      if (kind === "variable") edges[from]!.push({ from, to: numbers.get(name)!, rule });
      if (kind === "terminal" || !nullable.has(name)) break;
    }
  }

  const direct = edges.map((out) => out.filter(({ from, to }) => from === to).slice(0, 1));
  const indirect = stronglyConnected(edges.map((out) => out.map(({ to }) => to))).map((group) => cycleIn(group, edges));
  return [...direct, ...indirect]
    .filter((cycle) => cycle.length > 0)
    .sort((a, b) => a[0]!.from - b[0]!.from)
    .map((cycle) => ({ cycle: cycle.map(({ from }) => names[from]!), rules: cycle.map(({ rule }) => rule) }));
}

/** A shortest cycle through the group's first variable and some other. Empty for a group of one. */
function cycleIn(group: number[], edges: Edge[][]): Edge[] {
  const members = new Set(group);
  const origin = group.reduce((a, b) => Math.min(a, b));
  const arrivals = new Map<number, Edge>();
  const queue = [origin];
  for (const node of queue) {
    for (const edge of edges[node]!) {
      if (edge.to === node || !members.has(edge.to) || arrivals.has(edge.to)) continue;
      arrivals.set(edge.to, edge);
      queue.push(edge.to);
    }
  }
  const cycle: Edge[] = [];
  for (let edge = arrivals.get(origin); edge; edge = edge.from === origin ? undefined : arrivals.get(edge.from))
    cycle.push(edge);
  return cycle.reverse();
}
