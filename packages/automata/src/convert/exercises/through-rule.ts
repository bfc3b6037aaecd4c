// The words that have a derivation with a given rule in it. A marked copy of each variable owes one use of the rule,
// and either pays or hands the debt to one variable of its body. Quadratic in the length of a body.
import { type Grammar, type GrammarSymbol, type Rule, variable } from "../../grammar/model.ts";

const owing = (name: string): string => `!${name}`;
const plain = (name: string): string => `.${name}`;
const plainBody = (body: GrammarSymbol[]): GrammarSymbol[] =>
  body.map((symbol) => (symbol.kind === "variable" ? variable(plain(symbol.name)) : symbol));

export function throughRule({ start, rules }: Grammar, used: Rule): Grammar {
  const copies = rules.flatMap(({ head, body }) => {
    const copy = plainBody(body);
    const handedOn = body.flatMap(({ kind, name }, index) =>
      kind === "variable" ? [{ head: owing(head), body: copy.with(index, variable(owing(name))) }] : [],
    );
    return [{ head: plain(head), body: copy }, ...handedOn];
  });
  return { start: owing(start), rules: [...copies, { head: owing(used.head), body: plainBody(used.body) }] };
}
