// A machine as its book defines it: the same sets, under that book's letters and in its order.
import { inputAlphabetOf, stackAlphabetOf, type Pda } from "../pda/model.ts";
import type { Convention } from "./conventions.ts";
import { printTransitions } from "./pda/print.ts";
import { stackAsWritten } from "./pda/stack.ts";

/** One component of a tuple. Show a `set` in braces, a `single` bare, and `lines` one under another. */
export type TuplePart = { symbol: string; meaning: string; shape: "set" | "single" | "lines"; members: string[] };

/** `M = (Q, Σ, …)`, and what each letter stands for. */
export type FormalTuple = { name: string; parts: TuplePart[] };

type Role = "states" | "input" | "stack" | "moves" | "start" | "bottom" | "accepting";

const LETTERS: Record<Convention, Partial<Record<Role, string>>> = {
  sipser: { states: "Q", input: "Σ", stack: "Γ", moves: "δ", start: "q₀", accepting: "F" },
  hopcroft: { states: "Q", input: "Σ", stack: "Γ", moves: "δ", start: "q₀", bottom: "Z₀", accepting: "F" },
  lewis: { states: "K", input: "Σ", stack: "Γ", moves: "Δ", start: "s", accepting: "F" },
  maheshwari: { input: "Σ", stack: "Γ", states: "Q", moves: "δ", start: "q" },
  jflap: { states: "Q", input: "Σ", stack: "Γ", moves: "δ", start: "qₛ", bottom: "Z", accepting: "F" },
  program: { states: "Q", input: "Σ", stack: "Γ", moves: "I", start: "s", accepting: "F" },
};

/** The book's tuple. A part that the book lacks is added at the end if this machine depends on it. */
export function formalTuple(pda: Pda, convention: Convention): FormalTuple {
  const letters = { ...LETTERS[convention] };
  const impliedStack = convention === "maheshwari" ? ["$"] : [];
  if (JSON.stringify(pda.initialStack) !== JSON.stringify(impliedStack)) letters.bottom ??= "Z₀";
  if (pda.acceptBy !== "empty-stack") letters.accepting ??= "F";
  const parts: Record<Role, Omit<TuplePart, "symbol">> = {
    states: { meaning: convention === "program" ? "lines" : "states", shape: "set", members: pda.states },
    input: { meaning: "input alphabet", shape: "set", members: inputAlphabetOf(pda) },
    stack: { meaning: "stack alphabet", shape: "set", members: stackAlphabetOf(pda) },
    moves: { meaning: "transitions", shape: "lines", members: printTransitions(pda, convention) },
    start: { meaning: "start state", shape: "single", members: [pda.start] },
    bottom: {
      meaning: "initial stack",
      shape: "single",
      members: [stackAsWritten(pda.initialStack, convention).join(" ") || "ε"],
    },
    accepting: { meaning: "accepting states", shape: "set", members: pda.accepting },
  };
  return {
    name: convention === "hopcroft" ? "P" : "M",
    parts: Object.entries(letters).map(([role, symbol]) => ({ symbol, ...parts[role as Role] })),
  };
}
