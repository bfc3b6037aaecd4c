// Gives each terminal that stands beside another symbol a variable of its own, one terminal a step. A rule is
// rewritten once for each different terminal in it, so this is linear once bodies are pairs.
import { type GrammarSymbol, type Rule, terminal, variable } from "../grammar/model.ts";
import { printRule, printWord } from "../text/index.ts";
import type { Recorder } from "./recorder.ts";
import { listRules } from "./wording.ts";

export function replaceTerminals(recorder: Recorder): void {
  // A rule with several terminals changes in several steps, so each holds it by a slot with its latest form.
  const slotsByTerminal = new Map<string, Set<{ rule: Rule }>>();
  for (const rule of recorder.rules().filter(({ body }) => body.length > 1)) {
    const slot = { rule };
    for (const { kind, name } of rule.body) {
      if (kind === "terminal") slotsByTerminal.set(name, (slotsByTerminal.get(name) ?? new Set()).add(slot));
    }
  }

  for (const [name, slots] of slotsByTerminal) {
    const own = { head: recorder.names.forTerminal("U", name), body: [terminal(name)] };
    const replace = (symbol: GrammarSymbol): GrammarSymbol =>
      symbol.kind === "terminal" && symbol.name === name ? variable(own.head) : symbol;
    for (const slot of slots) {
      recorder.remove(slot.rule);
      slot.rule = { head: slot.rule.head, body: slot.rule.body.map(replace) };
      recorder.add(slot.rule);
    }
    recorder.add(own);
    recorder.endStep(
      "Replace terminals with variables",
      ({ removed }) =>
        `The terminal ${printWord([name])} may only stand alone on a right-hand side. ` +
        `Add ${printRule(own)} and write ${own.head} for it in ${listRules(removed)}.`,
    );
  }
}
