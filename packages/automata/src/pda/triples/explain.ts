// The steps of the triple construction: what normalising this machine takes, then the rules of each transition.
import type { Step } from "../../convert/steps.ts";
import { displayName, printWord } from "../../text/index.ts";
import type { Pda, Transition } from "../model.ts";
import { describeMove, listNames, showStack } from "../wording.ts";
import { CLEARING, type NormalForm } from "./normal-form.ts";
import { STARTING, type TracedRule, type TripleRules } from "./rules.ts";

export function stepsOf(pda: Pda, normal: NormalForm, { start, used }: TripleRules, rules: TracedRule[]): Step[] {
  const byOrigin = new Map<number, TracedRule[]>(rules.map(({ origin }) => [origin, []]));
  for (const traced of rules) byOrigin.get(traced.origin)!.push(traced);
  const step = (phase: string, explanation: string, own: TracedRule[] = []): Step => ({
    phase,
    explanation: explanation + noteOnStrings(own),
    removed: [],
    added: own.map(({ rule }) => rule),
    start,
  });

  const steps = normalising(pda, normal).map((sentence) => step("Normalise the machine", sentence));
  steps.push(step("Start rules", starting(pda, normal, start, rules.length === 0), byOrigin.get(STARTING)));
  for (const [index, transition] of pda.transitions.entries()) {
    const own = byOrigin.get(index) ?? [];
    const none = used.has(index)
      ? "gives only rules that are there already"
      : "gives no rule: no accepting run uses it";
    const outcome = own.length > 0 ? giving(transition, own.length) : `${none}.`;
    steps.push(step("Rules for each transition", `The ${describeMove(transition)} ${outcome}`, own));
  }
  if (byOrigin.has(CLEARING)) {
    const cleared = normal.drain === null ? normal.marker : "what is left";
    const explanation = `The added moves pop ${cleared} once the machine has accepted. They read nothing, so their rules have no terminals.`;
    steps.push(step("Rules for clearing the stack", explanation, byOrigin.get(CLEARING)));
  }
  return steps;
}

function normalising({ transitions }: Pda, { marker, drain, stops }: NormalForm): string[] {
  const popless = transitions.find(({ pop }) => pop.length === 0);
  const peeking = transitions.find(({ peek }) => peek);
  const sentences = [
    popless &&
      `Every move must pop one symbol, but the ${describeMove(popless)} pops none. Such a move now pops whatever is on top and puts it back. A new marker ${marker} lies under the stack, so that there is always a top, and is popped on acceptance.`,
    ...transitions.map(
      (transition, index) =>
        transition.pop.length > 1 &&
        `The ${describeMove(transition)} now pops one symbol at a time, by way of ${listNames(stops[index]!)}.`,
    ),
    peeking &&
      `A rule cannot look ahead as the ${describeMove(peeking)} does, so the state remembers what was seen: q:a is q when a must be read next, and q:□ is q when nothing more may be read.`,
    drain !== null &&
      `The machine accepts by final state, but the construction needs an empty stack. From an accepting state it may now pop its way into a new state ${drain}, which pops everything.`,
  ].filter((sentence) => typeof sentence === "string");
  if (sentences.length > 0) return sentences;
  return ["Every move pops exactly one symbol and the machine accepts with an empty stack, so it is used as it is."];
}

function starting(pda: Pda, { initialStack, drain }: NormalForm, start: string, isEmpty: boolean): string {
  if (isEmpty) return `No run from ${displayName(pda.start)} accepts any word, so ${start} gets no rules.`;
  const ends = drain === null ? pda.accepting : [...pda.accepting, drain];
  const where = pda.acceptBy === "empty-stack" ? "any state" : `one of the states ${listNames(ends)}`;
  const stack = showStack(initialStack) || "nothing";
  return `A variable [p,X,q] derives the words that the machine can read while it goes from p to q and takes X off the stack. ${start} derives those that take it from ${displayName(pda.start)}, with ${stack} on the stack, to an empty stack in ${where}. Only variables that some accepting run needs are made.`;
}

function giving({ read, pop, push }: Transition, count: number): string {
  const left = [showStack(push), pop.length === 0 && "the symbol that was on top"].filter(Boolean).join(" and then ");
  const parts = [
    read.length > 0 && `the ${printWord(read)} that it reads`,
    pop.length > 1 && "the rest of the pop",
    left && `the words that take off ${left}`,
  ].filter(Boolean);
  const rules =
    count === 1 ? "1 rule" : `${count.toLocaleString("en-US")} rules, for the different states and tops that it meets`;
  if (parts.length === 0) return `gives ${rules}. It reads nothing and leaves nothing to take off, so the body is ε.`;
  return `gives ${rules}. A body stands for ${parts.join(", followed by ")}.`;
}

function noteOnStrings(rules: TracedRule[]): string {
  const head = rules.find(({ isForString }) => isForString)?.rule.head;
  if (head === undefined) return "";
  return ` There are many choices of states in between, so a variable such as ${head} takes off a whole string, choosing one state at a time.`;
}
