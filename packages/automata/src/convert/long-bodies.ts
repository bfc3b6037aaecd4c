// Splits each body of three or more symbols into pairs, in each book's way. Sipser's is A → u₁A₁, A₁ → u₂A₂, and so on,
// and equal tails share one variable. A tail is known by its first symbol and the tail after that, so every way is
// linear in the grammar.
import { type GrammarSymbol, type Rule, variable } from "../grammar/model.ts";
import { displayName, printRule } from "../text/index.ts";
import type { Change, Recorder } from "./recorder.ts";
import { listRules } from "./wording.ts";

/** The end of some body. `name` is the variable that derives it, once there is one. */
type Tail = { name?: string; longer: Map<string, Tail> };

const PHASE = "Split long rules";

const longRules = (recorder: Recorder): Rule[] => recorder.rules().filter(({ body }) => body.length > 2);

/** A → BCDE becomes A → BC₁, C₁ → CC₂, C₂ → DE, with new variables for each rule. */
export function splitLongBodiesIntoChains(recorder: Recorder): void {
  for (const rule of longRules(recorder)) {
    recorder.remove(rule);
    let { head } = rule;
    for (const symbol of rule.body.slice(0, -2)) {
      const rest = recorder.names.numbered("C");
      recorder.add({ head, body: [symbol, variable(rest)] });
      head = rest;
    }
    recorder.add({ head, body: rule.body.slice(-2) });
    recorder.endStep(PHASE, (change) => explainSplit(rule, change), rule);
  }
}

/** A → BCDE becomes A → Z₂E, Z₂ → Z₁D, Z₁ → BC, with new variables for each rule. */
export function pairLongBodiesFromTheFront(recorder: Recorder): void {
  for (const rule of longRules(recorder)) {
    const pairs: Rule[] = [];
    let front = rule.body[0]!;
    for (const symbol of rule.body.slice(1, -1)) {
      const head = recorder.names.numbered("Z");
      pairs.push({ head, body: [front, symbol] });
      front = variable(head);
    }
    recorder.replace([rule], rule.head, [[front, rule.body.at(-1)!]]);
    for (const pair of pairs) recorder.add(pair);
    recorder.endStep(PHASE, (change) => explainSplit(rule, change), rule);
  }
}

export function splitLongBodiesSharingTails(recorder: Recorder): void {
  const empty: Tail = { longer: new Map() };
  for (const rule of longRules(recorder)) {
    const { body } = rule;
    const tails = tailsOf(body, empty);
    recorder.remove(rule);

    let { head } = rule;
    let shared: string | undefined;
    for (let index = 1; index < body.length - 1 && shared === undefined; index++) {
      const tail = tails[index]!;
      shared = tail.name;
      tail.name ??= recorder.names.numbered("A");
      recorder.add({ head, body: [body[index - 1]!, variable(tail.name)] });
      head = tail.name;
    }
    if (shared === undefined) recorder.add({ head, body: body.slice(-2) });
    recorder.endStep(PHASE, (change) => explainSplit(rule, change, shared), rule);
  }
}

/** For each index, the tail that begins there. */
function tailsOf(body: GrammarSymbol[], empty: Tail): Tail[] {
  let tail = empty;
  const tails = body.toReversed().map(({ kind, name }) => {
    const key = kind + name;
    if (!tail.longer.has(key)) tail.longer.set(key, { longer: new Map() });
    return (tail = tail.longer.get(key)!);
  });
  return tails.reverse();
}

function explainSplit(rule: Rule, { added }: Change, shared?: string): string {
  return (
    `${printRule(rule)} has ${rule.body.length} symbols on its right, and at most two are allowed. ` +
    `Replace it with ${listRules(added)}.` +
    (shared === undefined ? "" : ` ${displayName(shared)} already stands for the same ending, so it is used again.`)
  );
}
