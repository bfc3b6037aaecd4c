// Ways to make a grammar plainer before a proof. A machine's grammar needs them most.
import type { Budget } from "../../budget.ts";
import { stronglyConnected } from "../../grammar/components.ts";
import { longestWords } from "../lengths.ts";
import { distinct, isVariable, sizeOf, type Numbered } from "../numbered.ts";
import { partsOf } from "../parts.ts";
import { merged } from "./merging.ts";
import { inlined, withoutLoops } from "./rewriting.ts";

/** The groups of mutually recursive variables, each after those that it uses. */
export const groupsOf = (grammar: Numbered): number[][] =>
  stronglyConnected(grammar.map((bodies) => bodies.flat().filter(isVariable)));

/** Erases from the bodies each variable whose only word is ε. */
export function withoutBlanks(grammar: Numbered): Numbered {
  const longest = longestWords(partsOf(grammar));
  const hasLetters = (symbol: number): boolean => !isVariable(symbol) || longest[symbol]! > 0;
  return grammar.map((bodies) => distinct(bodies.map((body) => body.filter(hasLetters))));
}

export function withoutUnitRules(grammar: Numbered, budget: Budget): Numbered {
  return grammar.map((_, head) => {
    const reached = new Set([head]);
    const kept = [];
    for (const variable of reached) {
      budget.spend(sizeOf(grammar[variable]!));
      for (const body of grammar[variable]!) {
        if (body.length === 1 && isVariable(body[0]!)) reached.add(body[0]!);
        else kept.push(body);
      }
    }
    return distinct(kept);
  });
}

export function withoutAbbreviations(grammar: Numbered, budget: Budget): Numbered {
  const singles = [...grammar.keys()].filter((variable) => grammar[variable]!.length === 1);
  return inlined(grammar, singles, budget);
}

/** By Arden's rule, A → Aα | β becomes A → βR with R → αR | ε. Null if no body begins with its own head. */
export function withoutDirectLeftRecursion(grammar: Numbered): Numbered | null {
  const added: Numbered = [];
  const turned = grammar.map((bodies, head) => {
    const tails = bodies.filter((body) => body[0] === head).map((body) => body.slice(1));
    if (tails.length === 0) return bodies;
    const rest = grammar.length + added.length;
    added.push([...tails.map((tail) => [...tail, rest]), []]);
    return bodies.filter((body) => body[0] !== head).map((body) => [...body, rest]);
  });
  return added.length > 0 ? [...turned, ...added] : null;
}

function withoutHelpers(grammar: Numbered, budget: Budget): Numbered {
  const uses = grammar.map(() => 0);
  for (const symbol of grammar.flat(2)) if (isVariable(symbol)) uses[symbol]!++;
  const helpers = [...grammar.keys()].filter((variable) => uses[variable] === 1);
  return inlined(grammar, helpers, budget);
}

/** The same language by fewer variables. The others are left without rules. */
export function plainer(grammar: Numbered, budget: Budget): Numbered {
  const tidy = (rules: Numbered): Numbered => withoutLoops(merged([withoutLoops(rules)], budget).grammar);
  const short = tidy(withoutAbbreviations(withoutBlanks(grammar), budget));
  return tidy(withoutHelpers(withoutAbbreviations(short, budget), budget));
}
