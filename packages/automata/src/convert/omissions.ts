// The bodies that come of leaving out any choice of some symbols. k such symbols give 2^k choices but often far fewer
// bodies (AAA gives four), so the bodies grow a symbol at a time in a trie, where equal ones meet. The cost is the
// body's length times the number of different results.
import type { GrammarSymbol, Rule } from "../grammar/model.ts";
import type { Recorder } from "./recorder.ts";

type Prefix = { last?: { symbol: GrammarSymbol; before: Prefix }; longer: Map<string, Prefix> };

/** Making a node of the trie costs about as much as handling this many characters of a rule. */
const WORK_PER_PREFIX = 100;
/** With no more optional symbols than this, a rule has too few copies to be worth counting ahead. */
const FEW_OPTIONAL = 10;

type IsOptional = (symbol: GrammarSymbol) => boolean;

/** Refuses at once if the copies of this rule cannot fit, before steps are spent on the first thousands of them. */
export function expectRoomForOmissions(rule: Rule, isOptional: IsOptional, recorder: Recorder): void {
  if (rule.body.filter(isOptional).length > FEW_OPTIONAL) bodiesOf(rule, isOptional, recorder);
}

/** The rule itself, and a copy for every choice of optional symbols left out, each once. */
export function* omissionsOf(rule: Rule, isOptional: IsOptional, recorder: Recorder): Generator<Rule> {
  for (const prefix of bodiesOf(rule, isOptional, recorder)) {
    const symbols: GrammarSymbol[] = [];
    for (let { last } = prefix; last; { last } = last.before) symbols.push(last.symbol);
    yield { head: rule.head, body: symbols.reverse() };
  }
}

function bodiesOf({ head, body }: Rule, isOptional: IsOptional, recorder: Recorder): Set<Prefix> {
  const present = recorder.countRulesOf(head);
  let prefixes = new Set<Prefix>([{ longer: new Map() }]);
  for (const symbol of body) {
    const next = new Set<Prefix>();
    const key = symbol.kind + symbol.name;
    for (const before of prefixes) {
      if (!before.longer.has(key)) {
        recorder.budget.spend(WORK_PER_PREFIX);
        before.longer.set(key, { last: { symbol, before }, longer: new Map() });
      }
      next.add(before.longer.get(key)!);
      if (isOptional(symbol)) next.add(before);
    }
    prefixes = next;
    recorder.budget.spend(prefixes.size * key.length);
    // Different prefixes end as different bodies, and all are new but for the head's present rules and perhaps ε.
    recorder.expectRoom(prefixes.size - present - 1);
  }
  return prefixes;
}
