// JFLAP cannot look at the input without reading it. So a move that peeks reads the symbol at once, and the state
// remembers it until a move comes to read it. Having peeked at the end, the machine reads nothing more.
import type { Move, Pda, Transition } from "@stackroom/automata";
import { checkLimit, FILE_LIMITS } from "../limits.ts";

type Seen = Move["peek"];

const symbolOf = (seen: Seen): string | undefined => (seen && "symbol" in seen ? seen.symbol : undefined);

/** What the move has yet to read, and what is known after it; undefined if it contradicts what was seen. */
function follow({ read, peek }: Move, seen: Seen): { read: string[]; seen: Seen } | undefined {
  if (peek && seen) return symbolOf(peek) === symbolOf(seen) ? { read: [], seen } : undefined;
  if (peek) return { read: "symbol" in peek ? [peek.symbol] : [], seen: peek };
  if (!seen || read.length === 0) return { read, seen };
  return read[0] === symbolOf(seen) ? { read: read.slice(1), seen: undefined } : undefined;
}

/** The machine must not accept by empty stack alone, since a state that holds an unread symbol must not accept. */
export function withoutPeeks(pda: Pda, newState: (wanted: string) => string): Pda {
  const leaving = new Map(pda.states.map((state) => [state, [] as Transition[]]));
  for (const transition of pda.transitions) leaving.get(transition.from)!.push(transition);
  const copies = new Map<string, { name: string; state: string; seen: Seen }>();
  const copyOf = (state: string, seen: Seen): string => {
    const key = JSON.stringify([state, seen && (symbolOf(seen) ?? true)]);
    if (!copies.has(key))
      copies.set(key, { name: seen ? newState(`${state}·${symbolOf(seen) ?? "end"}`) : state, state, seen });
    return copies.get(key)!.name;
  };
  for (const state of pda.states) copyOf(state, undefined);

  const transitions: Transition[] = [];
  for (const { name, state, seen } of copies.values()) {
    for (const move of leaving.get(state)!) {
      const next = follow(move, seen);
      if (next)
        transitions.push({
          from: name,
          to: copyOf(move.to, next.seen),
          read: next.read,
          pop: move.pop,
          push: move.push,
        });
    }
    checkLimit(
      "For JFLAP, this machine",
      copies.size + transitions.length,
      FILE_LIMITS.parts,
      "states and transitions",
    );
  }
  const accepting = new Set(pda.accepting);
  const all = [...copies.values()];
  return {
    ...pda,
    states: all.map(({ name }) => name),
    accepting: all.filter(({ state, seen }) => accepting.has(state) && !symbolOf(seen)).map(({ name }) => name),
    transitions,
  };
}
