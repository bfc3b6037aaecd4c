import type { GrammarSymbol, Rule } from "../grammar/model.ts";

/** A → B. */
export const isUnit = ({ body }: Rule): boolean => body.length === 1 && body[0]!.kind === "variable";

/** The variable that a body begins with, if it begins with one. */
export const leaderOf = ({ body }: Rule): string | undefined =>
  body[0]?.kind === "variable" ? body[0].name : undefined;

export const variablesIn = (body: GrammarSymbol[]): string[] =>
  body.filter(({ kind }) => kind === "variable").map(({ name }) => name);

export const isAmong = (variables: ReadonlySet<string>, { kind, name }: GrammarSymbol): boolean =>
  kind === "variable" && variables.has(name);

/** B for A → B, and nothing for any other rule. */
export const unitTargets = (rule: Rule): string[] => (isUnit(rule) ? variablesIn(rule.body) : []);
