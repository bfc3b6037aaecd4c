import type { Word } from "../grammar/model.ts";
import { nameKey, printWord } from "../text/index.ts";
import type { Verdict } from "./model.ts";

const NOTHING = { checkedUpTo: null, missing: null, extra: null };
const MAX_SHOWN = 60;

export function right(feedback: string, checkedUpTo: number | null = null): Verdict {
  return { correct: true, feedback, ...NOTHING, checkedUpTo, faults: [], mistake: null };
}

export function wrong(feedback: string, mistake: string, faults: Verdict["faults"] = []): Verdict {
  return { correct: false, feedback, ...NOTHING, faults, mistake };
}

/** Wrong at one place in the answer's list, for the reason that is also the feedback. */
export const wrongAt = (index: number, reason: string, mistake: string): Verdict =>
  wrong(reason, mistake, [{ index, reason }]);

export const showWord = (word: Word): string =>
  printWord(word.slice(0, MAX_SHOWN)) + (word.length > MAX_SHOWN ? "…" : "");

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Gives the exercise's own spelling of a name, so that S₀ may be typed S0. An unknown name stays as it is. */
export function spellerOf(names: string[]): (name: string) => string {
  const exact = new Set(names);
  const byKey = new Map(names.map((name) => [nameKey(name), name]));
  return (name) => (exact.has(name) ? name : (byKey.get(nameKey(name)) ?? name));
}

/** The first of some steps after which the goal is out of reach, or -1. All later ones are so too, so halving finds it. */
export function firstHopeless<Step>(steps: Step[], canFinish: (step: Step) => boolean): number {
  let [low, high] = [0, steps.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (canFinish(steps[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low < steps.length ? low : -1;
}
