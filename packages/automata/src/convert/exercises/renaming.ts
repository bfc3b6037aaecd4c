// Guesses which of a student's variables stands for which of the recipe's, so that advice can use the student's names.
// Again and again it pairs the two variables whose rules look most alike under the pairs so far. Each round reads both
// grammars. A poor guess only makes the advice less apt: any one-to-one renaming keeps the language.
import type { Budget } from "../../budget.ts";
import { type Grammar, type Rule, ruleKey, variable, variablesOf } from "../../grammar/model.ts";
import { FreshNames } from "../fresh-names.ts";
import { fileUnder } from "../groups.ts";
import { variablesIn } from "../shapes.ts";

type Pairs = Map<string, string>;

/** The rules of `first` that `second` lacks. */
export function rulesOnlyIn(first: Grammar, second: Grammar): Rule[] {
  const keys = new Set(second.rules.map(ruleKey));
  return first.rules.filter((rule) => !keys.has(ruleKey(rule)));
}

/** `model` under the names that bring it closest to `attempt`. */
export function inNamesOf(attempt: Grammar, model: Grammar, budget: Budget): Grammar {
  const own = new Set(variablesOf(attempt));
  const kept = variablesOf(model).filter((name) => own.has(name));
  const seeds: Pairs[] = [new Map(kept.map((name) => [name, name])), new Map([[model.start, attempt.start]])];
  const [first, second] = seeds.map((pairs) => {
    while (addLikeliestPair(pairs, model, attempt, budget));
    const guess = renamed(model, pairs, attempt);
    const differences = rulesOnlyIn(guess, attempt).length + rulesOnlyIn(attempt, guess).length;
    return { guess, distance: differences + Number(guess.start !== attempt.start) };
  });
  return (first!.distance <= second!.distance ? first! : second!).guess;
}

const SELF = 0;
const UNPAIRED = 1;

/** For each way that a rule looks from an unpaired variable in it, the variables that have such a rule. */
function outlooks({ rules }: Grammar, paired: Pairs, budget: Budget): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const { head, body } of rules) {
    budget.spend(body.length + 1);
    for (const self of new Set([head, ...variablesIn(body)].filter((name) => !paired.has(name)))) {
      budget.spend(10 * (body.length + 1));
      const look = [variable(head), ...body].map(({ kind, name }) =>
        kind === "terminal" ? [name] : (paired.get(name) ?? (name === self ? SELF : UNPAIRED)),
      );
      fileUnder(found, JSON.stringify(look), self);
    }
  }
  return found;
}

function addLikeliestPair(pairs: Pairs, model: Grammar, attempt: Grammar, budget: Budget): boolean {
  const theirs = outlooks(attempt, new Map([...pairs.values()].map((name) => [name, name])), budget);
  const scores = new Map<string, Map<string, number>>();
  let best: { from: string; to: string; score: number } | undefined;
  for (const [look, names] of outlooks(model, pairs, budget)) {
    const others = theirs.get(look) ?? [];
    budget.spend(names.length * others.length);
    for (const from of names) {
      const row = scores.get(from) ?? scores.set(from, new Map()).get(from)!;
      for (const to of others) {
        // A look that many variables share says little about any of them.
        const score = (row.get(to) ?? 0) + 1 / (names.length * others.length);
        row.set(to, score);
        if (score > (best?.score ?? 0)) best = { from, to, score };
      }
    }
  }
  if (best) pairs.set(best.from, best.to);
  return best !== undefined;
}

function renamed(model: Grammar, pairs: Pairs, attempt: Grammar): Grammar {
  const fresh = new FreshNames(attempt);
  const names = new Map(variablesOf(model).map((name) => [name, pairs.get(name) ?? fresh.primed(name)]));
  return {
    start: names.get(model.start)!,
    rules: model.rules.map(({ head, body }) => ({
      head: names.get(head)!,
      body: body.map((symbol) => (symbol.kind === "variable" ? variable(names.get(symbol.name)!) : symbol)),
    })),
  };
}
