// The textbook's "basis, then induction until nothing changes". Each inference counts the premises that it still lacks
// and is looked at only when one of them is found, so the cost is linear in the grammar however many rounds it takes.
import type { Grammar, Rule } from "./model.ts";

/** The conclusion holds once all the premises do. */
export type Inference = { conclusion: string; premises: string[] };

/** Everything that follows, in rounds: the first needs no premise, and each later one needs the round before it. */
export function inferInRounds(inferences: Inference[]): string[][] {
  const waiting = new Map<string, { conclusion: string; lacking: number }[]>();
  const found = new Set<string>();
  let round: string[] = [];
  const conclude = (name: string): void => {
    if (!found.has(name)) round.push(name);
    found.add(name);
  };

  for (const { conclusion, premises } of inferences) {
    if (premises.length === 0) conclude(conclusion);
    const open = { conclusion, lacking: premises.length };
    for (const premise of premises) {
      if (!waiting.has(premise)) waiting.set(premise, []);
      waiting.get(premise)!.push(open);
    }
  }

  const rounds: string[][] = [];
  while (round.length > 0) {
    const previous = round;
    rounds.push(previous);
    round = [];
    for (const name of previous) {
      for (const open of waiting.get(name) ?? []) if (--open.lacking === 0) conclude(open.conclusion);
    }
  }
  return rounds;
}

const headFromBody = ({ head, body }: Rule): Inference => ({
  conclusion: head,
  premises: body.filter(({ kind }) => kind === "variable").map(({ name }) => name),
});

/** The variables that derive some string of terminals. */
export const generatingRounds = ({ rules }: Grammar): string[][] => inferInRounds(rules.map(headFromBody));

/** The variables that derive ε. */
export const nullableRounds = ({ rules }: Grammar): string[][] =>
  inferInRounds(rules.filter(({ body }) => body.every(({ kind }) => kind === "variable")).map(headFromBody));

/** The grammar without the rules that mention a variable from which no string of terminals can be derived. */
export function withoutNonGenerating(grammar: Grammar): Grammar {
  const generating = new Set(generatingRounds(grammar).flat());
  const rules = grammar.rules.filter((rule) => headFromBody(rule).premises.every((name) => generating.has(name)));
  return { start: grammar.start, rules };
}

/** The variables that derive a word other than ε. Holds only for a grammar whose rules can all finish. */
export function derivingNonEmptyWords({ rules }: Grammar): Set<string> {
  const inferences = rules.flatMap(({ head, body }) =>
    body.map(({ kind, name }) => ({ conclusion: head, premises: kind === "variable" ? [name] : [] })),
  );
  return new Set(inferInRounds(inferences).flat());
}
