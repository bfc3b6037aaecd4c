// The machine that guesses a leftmost derivation. Its stack holds what is still to be derived: it replaces a variable on
// top by one of its bodies, and matches a terminal on top against the input. Linear in the size of the grammar.
import { terminalsOf, variable, variablesOf, type Grammar, type GrammarSymbol } from "../../grammar/model.ts";
import type { Pda, Transition } from "../model.ts";

const START = "q_start";
const LOOP = "q_loop";
const ACCEPT = "q_accept";

/** Stack symbols have no kinds, so a variable or the marker is primed if a terminal has its name. */
function stackNamesFor(grammar: Grammar): { nameOf: (symbol: GrammarSymbol) => string; marker: string } {
  const terminals = new Set(terminalsOf(grammar));
  const variables = variablesOf(grammar);
  const taken = new Set([...terminals, ...variables]);
  const fresh = (name: string): string => {
    while (taken.has(name)) name += "′";
    taken.add(name);
    return name;
  };
  const names = new Map(variables.map((name) => [name, terminals.has(name) ? fresh(name) : name]));
  return { nameOf: ({ kind, name }) => (kind === "variable" ? names.get(name)! : name), marker: fresh("$") };
}

export function topDownPda(grammar: Grammar): Pda {
  const { nameOf, marker } = stackNamesFor(grammar);
  const loop = (read: string[], pop: string, push: string[]): Transition => ({
    from: LOOP,
    to: LOOP,
    read,
    pop: [pop],
    push,
  });
  return {
    states: [START, LOOP, ACCEPT],
    start: START,
    accepting: [ACCEPT],
    initialStack: [],
    acceptBy: "final-state",
    transitions: [
      { from: START, to: LOOP, read: [], pop: [], push: [nameOf(variable(grammar.start)), marker] },
      ...grammar.rules.map(({ head, body }) => loop([], nameOf(variable(head)), body.map(nameOf))),
      ...terminalsOf(grammar).map((name) => loop([name], name, [])),
      { from: LOOP, to: ACCEPT, read: [], pop: [marker], push: [] },
    ],
  };
}
