import type { Move, Pda } from "../pda/model.ts";
import type { Convention } from "./conventions.ts";

export function printLabel({ read, pop, push }: Move, convention: Convention): string {
  const [a, b, c] = [read, pop, push].map((symbols) => symbols.join(" ") || "ε");
  return `${a}, ${b}${convention === "sipser" ? " → " : convention === "jflap" ? "; " : "/"}${c}`;
}
export const printTransitions = (pda: Pda, convention: Convention): string[] =>
  pda.transitions.map((move) => `${move.from} -> ${move.to}: ${printLabel(move, convention)}`);
export const printPda = (pda: Pda, convention: Convention = "sipser"): string =>
  [
    `start: ${pda.start}`,
    `accept: ${pda.accepting.join(", ")}`,
    `stack: ${pda.initialStack.join(" ")}`,
    `accept by: ${pda.acceptBy}`,
    ...printTransitions(pda, convention),
  ].join("\n");
