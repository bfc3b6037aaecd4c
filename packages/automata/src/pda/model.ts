import type { Word } from "../grammar/model.ts";

/** What a transition does, apart from changing state: the label on its edge. */
export type Move = {
  /** Consumed from the input; empty is ε. */
  read: string[];
  /** Top first. Empty is ε, and applies on an empty stack too. */
  pop: string[];
  /** Top first. */
  push: string[];
  /** What must come next in the input, left unread. Only with an empty `read`. */
  peek?: { symbol: string } | { end: true };
};

export type Transition = Move & { from: string; to: string };

/** All input must be read in every mode; `both` asks for a final state and an empty stack at once. */
export const ACCEPTANCE_MODES = ["final-state", "empty-stack", "both"] as const;
export type AcceptanceMode = (typeof ACCEPTANCE_MODES)[number];

/** A pushdown automaton. This one model holds every textbook's machine. */
export type Pda = {
  states: string[];
  start: string;
  accepting: string[];
  /** Top first; may be empty. */
  initialStack: string[];
  acceptBy: AcceptanceMode;
  transitions: Transition[];
};

/** A moment in a run: `position` symbols of the input are read, and `stack` is top first. */
export type Configuration = { state: string; position: number; stack: string[] };

/** Every input symbol that a transition reads or peeks at, in the order of first use. */
export function inputAlphabetOf({ transitions }: Pick<Pda, "transitions">): Word {
  const looks = ({ read, peek }: Move): string[] => (peek && "symbol" in peek ? [peek.symbol] : read);
  return [...new Set(transitions.flatMap(looks))];
}

/** Every stack symbol, in the order of first use. */
export function stackAlphabetOf({ initialStack, transitions }: Pick<Pda, "initialStack" | "transitions">): string[] {
  return [...new Set([...initialStack, ...transitions.flatMap(({ pop, push }) => [...pop, ...push])])];
}

/** Equal for two transitions exactly when they are the same transition. */
export const transitionKey = ({ from, to, read, pop, push, peek }: Transition): string =>
  JSON.stringify([from, to, read, pop, push, peek]);
