// The triple construction of Hopcroft and Ullman, for any machine: normalise it, find the triples [p,X,q] that
// accepting runs go through, and write their rules. The grammar has no useless rules, because no others are built.
import { Budget, type WorkOptions } from "../../budget.ts";
import { rulesAfter, type Step } from "../../convert/steps.ts";
import { LimitError } from "../../errors.ts";
import type { Grammar } from "../../grammar/model.ts";
import { inputAlphabetOf, type Pda } from "../model.ts";
import { stepsOf } from "./explain.ts";
import { NormalForm } from "./normal-form.ts";
import { TripleRules, type TracedRule } from "./rules.ts";
import { Tasks, TRIPLES_WORK } from "./tasks.ts";

const MAX_RULES = 50_000;
const ADVICE = "Try a machine with fewer states, or with fewer moves that push.";

/** The grammar of `pdaToGrammar`, without steps, and bounded only by the caller's budget. */
export function grammarOfPda(pda: Pda, budget: Budget): Grammar {
  const triples = new TripleRules(new Tasks(new NormalForm(pda, budget), budget), inputAlphabetOf(pda), budget);
  return { start: triples.start, rules: Array.from(triples.list(), ({ rule }) => rule) };
}

/** A grammar for the machine's language, without useless rules. The steps replay from a grammar with no rules. */
export function pdaToGrammar(
  pda: Pda,
  { maxWork = TRIPLES_WORK }: WorkOptions = {},
): { grammar: Grammar; steps: Step[] } {
  const budget = new Budget(maxWork, "Turning this machine into a grammar", ADVICE);
  const normal = new NormalForm(pda, budget);
  const triples = new TripleRules(new Tasks(normal, budget), inputAlphabetOf(pda), budget);
  const rules: TracedRule[] = [];
  for (const rule of triples.list()) {
    if (rules.push(rule) <= MAX_RULES) continue;
    const limit = MAX_RULES.toLocaleString("en-US");
    throw new LimitError(`This machine's grammar has more than the limit of ${limit} rules. ${ADVICE}`, MAX_RULES);
  }
  const steps = stepsOf(pda, normal, triples, rules);
  return { grammar: rulesAfter({ start: triples.start, rules: [] }, steps, steps.length), steps };
}
