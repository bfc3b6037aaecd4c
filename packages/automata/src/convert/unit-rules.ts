// Sipser's removal of unit rules, one a step. When A → B goes, A gains each of B's bodies. That may make new unit
// rules, but one that was removed never comes back, so there is at most one step for each pair of variables, and the
// grammar's size is at most squared.
import { type Rule, ruleKey } from "../grammar/model.ts";
import { displayName, printRule } from "../text/index.ts";
import type { Change, Recorder } from "./recorder.ts";
import { isUnit } from "./shapes.ts";
import { listRules, stayingOut } from "./wording.ts";

export const UNIT_PHASE = "Remove unit rules";

const isLoop = (rule: Rule): boolean => isUnit(rule) && rule.body[0]!.name === rule.head;

export function removeUnitRulesOneByOne(recorder: Recorder): void {
  const gone = new Set<string>();
  const units = recorder.rules().filter(isUnit);
  // A stack, so that one variable is finished before the next begins. As on the board, rules A → A go first.
  const pending = [...units.filter(isLoop), ...units.filter((rule) => !isLoop(rule))].reverse();

  for (let rule = pending.pop(); rule; rule = pending.pop()) {
    recorder.remove(rule);
    gone.add(ruleKey(rule));
    const sources = isLoop(rule) ? [] : recorder.rulesOf(rule.body[0]!.name);
    const barred: Rule[] = [];
    const newUnits: Rule[] = [];
    for (const { body } of sources) {
      const copy = { head: rule.head, body };
      if (isUnit(copy) && gone.has(ruleKey(copy))) barred.push(copy);
      else if (recorder.add(copy) && isUnit(copy)) newUnits.push(copy);
    }
    recorder.budget.spend(barred.length * ruleKey(rule).length);
    for (const unit of newUnits.reverse()) pending.push(unit);
    recorder.endStep(UNIT_PHASE, (change) => explainCopies(rule, sources, change) + stayingOut(barred), rule);
  }
}

function explainCopies(rule: Rule, sources: Rule[], { added }: Change): string {
  const removal = `Remove ${printRule(rule)}`;
  const [head, target] = [displayName(rule.head), displayName(rule.body[0]!.name)];
  if (isLoop(rule)) return `${removal}. It only rewrites ${head} as itself, so nothing takes its place.`;
  if (sources.length === 0) return `${removal}. ${target} has no rules, so there is nothing to copy to ${head}.`;
  if (added.length === 0) return `${removal}. The right-hand sides of ${target} give ${head} nothing new.`;
  return `${removal} and give ${head} the right-hand sides of ${target}, which adds ${listRules(added)}.`;
}
