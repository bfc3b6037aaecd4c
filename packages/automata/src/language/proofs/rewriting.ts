// Rewritings that the proofs share. Either can grow a grammar exponentially, so both pay for each body before making it.
import type { Budget } from "../../budget.ts";
import { distinct, isVariable, sizeOf, type Body, type Numbered } from "../numbered.ts";

/** Making a body and telling it from the others costs about as much as this many of its symbols. */
const BODY_COST = 8;

/** Every body that comes of putting one of its replacements for each symbol. */
function expand(body: Body, replacementsOf: (symbol: number) => Body[], budget: Budget): Body[] {
  let results: Body[] = [[]];
  for (const symbol of body) {
    const replacements = replacementsOf(symbol);
    if (replacements.length === 1) {
      budget.spend(results.length * (1 + replacements[0]!.length));
      for (const result of results) for (const added of replacements[0]!) result.push(added);
      continue;
    }
    results = results.flatMap((result) =>
      replacements.map((replacement) => {
        budget.spend(BODY_COST + result.length + replacement.length);
        return result.concat(replacement);
      }),
    );
  }
  return results;
}

const withoutLoop = (bodies: Body[], head: number): Body[] =>
  bodies.filter((body) => body.length !== 1 || body[0] !== head);

/** Drops the rules A → A, which derive nothing new. */
export const withoutLoops = (grammar: Numbered): Numbered => grammar.map(withoutLoop);

export const canInline = (grammar: Numbered, variable: number): boolean =>
  variable !== 0 && grammar[variable]!.length > 0 && grammar[variable]!.every((body) => !body.includes(variable));

/** Puts each variable's bodies in its place, unless it is the start or has come to use itself. It is left without rules. */
export function inlined(grammar: Numbered, variables: number[], budget: Budget): Numbered {
  const result = [...grammar];
  const users = grammar.map(() => new Set<number>());
  const noteUses = (head: number, bodies: Body[]): void => {
    budget.spend(sizeOf(bodies));
    for (const body of bodies) for (const symbol of body) if (isVariable(symbol)) users[symbol]!.add(head);
  };
  grammar.forEach((bodies, head) => noteUses(head, bodies));

  for (const variable of variables) {
    if (!canInline(result, variable)) continue;
    const bodies = result[variable]!;
    const replacementsOf = (symbol: number): Body[] => (symbol === variable ? bodies : [[symbol]]);
    result[variable] = [];
    for (const user of users[variable]!) {
      const expanded = result[user]!.flatMap((body) => expand(body, replacementsOf, budget));
      result[user] = withoutLoop(distinct(expanded), user);
      noteUses(user, bodies);
    }
  }
  return result;
}

/** Each variable keeps its words but for ε. One that had no other word is left without rules, and stands in no body. */
export function withoutEpsilon(grammar: Numbered, shortest: number[], longest: number[], budget: Budget): Numbered {
  const replacementsOf = (symbol: number): Body[] => {
    if (!isVariable(symbol) || shortest[symbol]! > 0) return [[symbol]];
    return longest[symbol] === 0 ? [[]] : [[symbol], []];
  };
  const expanded = grammar.map((bodies) => distinct(bodies.flatMap((body) => expand(body, replacementsOf, budget))));
  return withoutLoops(expanded.map((bodies) => bodies.filter((body) => body.length > 0)));
}
