// Which rules keep a grammar from Chomsky's or Greibach's normal form, and why. Linear in the grammar.
import { displayName } from "../text/index.ts";
import type { Grammar, GrammarSymbol } from "./model.ts";

/** `rule` is an index into the grammar's rules, and `reason` a sentence. */
export type FormViolation = { rule: number; reason: string };

const isTerminal = ({ kind }: GrammarSymbol): boolean => kind === "terminal";

export const startIsInBody = ({ start, rules }: Grammar): boolean =>
  rules.some(({ body }) => body.some(({ kind, name }) => kind === "variable" && name === start));

/** CNF has bodies BC and a. */
export const cnfViolations = (grammar: Grammar): FormViolation[] =>
  violations(grammar, (body) => {
    if (body.length > 2) return `The body has ${body.length} symbols, and CNF allows at most two.`;
    if (body.length === 1)
      return isTerminal(body[0]!)
        ? null
        : "The body is one variable, but a symbol that stands alone must be a terminal.";
    const stray = body.find(isTerminal);
    return stray ? `A body of two symbols must be two variables, but ${displayName(stray.name)} is a terminal.` : null;
  });

/** GNF has bodies of one terminal and then any number of variables. */
export const gnfViolations = (grammar: Grammar): FormViolation[] =>
  violations(grammar, (body) => {
    if (!isTerminal(body[0]!))
      return `The body must begin with a terminal, but ${displayName(body[0]!.name)} is a variable.`;
    const stray = body.slice(1).find(isTerminal);
    return stray ? `Only variables may follow the first symbol, but ${displayName(stray.name)} is a terminal.` : null;
  });

/** Both forms allow ε only to a start variable that stands in no body. */
function violations(grammar: Grammar, faultIn: (body: GrammarSymbol[]) => string | null): FormViolation[] {
  const startFault = startIsInBody(grammar)
    ? "The start variable may have an ε-rule only if it stands in no body."
    : null;
  return grammar.rules.flatMap(({ head, body }, rule) => {
    const epsilonFault = head === grammar.start ? startFault : "Only the start variable may have an ε-rule.";
    const reason = body.length === 0 ? epsilonFault : faultIn(body);
    return reason === null ? [] : [{ rule, reason }];
  });
}
