// Pulls out common prefixes, the longest first: A → αβ | αγ becomes A → αA′, A′ → β | γ. A variable's bodies go into a
// trie, where each fork is a common prefix. There are fewer forks than rules, and one step for each.
import { type Rule, variable } from "../grammar/model.ts";
import { displayName } from "../text/index.ts";
import type { Change, Recorder } from "./recorder.ts";
import { listRules, printBody } from "./wording.ts";

/** A rule, with its place among its head's, so that alternatives keep their order. */
type Placed = { rule: Rule; place: number };

/** `rules` begin with this prefix, and share no longer one. */
type Prefix = { length: number; shorter?: Prefix; longer: Map<string, Prefix>; rules: Placed[] };

export function factorCommonPrefixes(recorder: Recorder): void {
  for (const head of recorder.heads()) {
    for (const { length, shorter, rules } of prefixesOf(recorder.rulesOf(head)).sort((a, b) => b.length - a.length)) {
      const sharing = rules.sort((a, b) => a.place - b.place).map(({ rule }) => rule);
      const rule = sharing.length > 1 ? factor(recorder, sharing, length) : sharing[0]!;
      shorter!.rules.push({ rule, place: rules[0]!.place });
    }
  }
}

/** Every nonempty prefix of the bodies, each once. */
function prefixesOf(rules: Rule[]): Prefix[] {
  const empty: Prefix = { length: 0, longer: new Map(), rules: [] };
  const prefixes: Prefix[] = [];
  for (const [place, rule] of rules.entries()) {
    let prefix = empty;
    for (const { kind, name } of rule.body) {
      const key = kind + name;
      if (!prefix.longer.has(key)) {
        prefixes.push({ length: prefix.length + 1, shorter: prefix, longer: new Map(), rules: [] });
        prefix.longer.set(key, prefixes.at(-1)!);
      }
      prefix = prefix.longer.get(key)!;
    }
    prefix.rules.push({ rule, place });
  }
  return prefixes;
}

/** Replaces rules that agree on their first `length` symbols by one rule, and returns it. */
function factor(recorder: Recorder, rules: Rule[], length: number): Rule {
  const { head, body } = rules[0]!;
  const prefix = body.slice(0, length);
  const choice = recorder.names.after(head);
  const factored = { head, body: [...prefix, variable(choice)] };
  recorder.replace(rules, head, [factored.body]);
  for (const rule of rules) recorder.add({ head: choice, body: rule.body.slice(length) });
  const explain = ({ added }: Change): string =>
    `${listRules(rules)} begin with ${printBody(prefix)}. Write that once, and let ${displayName(choice)} choose ` +
    `what follows: ${listRules(added)}.`;
  recorder.endStep("Pull out common prefixes", explain, rules[0]);
  return factored;
}
