import { readGrammar, readPda, type Grammar, type Pda } from "@stackroom/automata";

export const grammarOf = (text: string): Grammar => readGrammar(text).grammar!;

export const ANBN = grammarOf("S -> aSb | ε");

export const MACHINE: Pda = readPda(`start: q0
accept: q1
q0 → q0: a, ε → A
q0 → q0: b, ε → B
q0 → q1: c, ε → ε
q1 → q0: d, ε → ε
q1 → q1: a, A → ε`).pda!;

export const POSITIONS = new Map([
  ["q0", { x: 100, y: 50 }],
  ["q1", { x: 310, y: 50 }],
]);

/** One state with a loop, where `name` is the state, the input symbol and the stack symbol. */
export const machineNamed = (name: string): Pda => ({
  states: [name],
  start: name,
  accepting: [name],
  initialStack: [name],
  acceptBy: "final-state",
  transitions: [{ from: name, to: name, read: [name], pop: [], push: [name] }],
});
