/** A symbol in a rule's body. Names are exact: `S0` and `S_0` are two variables. */
export type GrammarSymbol = { kind: "variable" | "terminal"; name: string };

/** `head → body`. An empty body is ε. */
export type Rule = { head: string; body: GrammarSymbol[] };

/** A context-free grammar. A variable may have no rules, the start too. */
export type Grammar = { start: string; rules: Rule[] };

/** A string of terminals. */
export type Word = string[];

export const variable = (name: string): GrammarSymbol => ({ kind: "variable", name });
export const terminal = (name: string): GrammarSymbol => ({ kind: "terminal", name });

/** Equal for two rules exactly when they are the same rule. */
export const ruleKey = ({ head, body }: Rule): string =>
  JSON.stringify([head, ...body.map(({ kind, name }) => (kind === "variable" ? "V" : "t") + name)]);

/** Every variable: the start, then the other heads, then those that only stand in bodies. */
export function variablesOf({ start, rules }: Grammar): string[] {
  const names = new Set([start, ...rules.map((rule) => rule.head)]);
  for (const { body } of rules) for (const { kind, name } of body) if (kind === "variable") names.add(name);
  return [...names];
}

/** Every terminal, in the order of first use. */
export function terminalsOf({ rules }: Grammar): string[] {
  const names = new Set<string>();
  for (const { body } of rules) for (const { kind, name } of body) if (kind === "terminal") names.add(name);
  return [...names];
}

/** Each different rule, with the index at which it is first written. A rule that is written twice is one rule. */
export function distinctRules({ rules }: Grammar): Map<Rule, number> {
  const indexes = new Map<Rule, number>();
  const keys = new Set<string>();
  for (const [index, rule] of rules.entries()) {
    const key = ruleKey(rule);
    if (!keys.has(key)) indexes.set(rule, index);
    keys.add(key);
  }
  return indexes;
}
