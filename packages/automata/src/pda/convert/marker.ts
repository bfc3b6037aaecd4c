// A marker under the stack lets a machine see that its stack is empty, and keeps the stack from being so by accident.
import { displayName } from "../../text/index.ts";
import { stackAlphabetOf, type AcceptanceMode, type Pda } from "../model.ts";
import { namesBeside } from "../names.ts";
import { listNames, showStack } from "../wording.ts";
import { silent, type Builder } from "./builder.ts";

const PHASE = "Mark the bottom of the stack";

/** Puts a new symbol under the initial stack of a machine that is to accept by `mode`, and returns it. */
export function addMarker(builder: Builder, pda: Pda, mode: AcceptanceMode, reason: string): string {
  const { start, initialStack } = pda;
  const isBare = initialStack.length === 0;
  const marker = namesBeside(stackAlphabetOf(pda)).primed(isBare ? "$" : "X₀");
  if (isBare && mode === "empty-stack") {
    // Pushing the marker would come too late: the machine would accept ε before its first move.
    const explanation = `${reason} The stack now starts with a new marker ${marker}, which no old move pops.`;
    builder.step(PHASE, explanation, { settings: { initialStack: [marker] } });
    return marker;
  }
  const first = builder.stateNames.primed("p₀");
  const below = isBare ? [] : [marker];
  const deed = isBare
    ? `pushes a new marker ${marker}`
    : `begins with a new marker ${marker} on the stack, puts ${showStack(initialStack)} on top of it`;
  builder.step(PHASE, `${reason} A new start state ${first} ${deed} and goes to ${displayName(start)}.`, {
    added: [silent(first, below, [...initialStack, marker], start)],
    addedStates: [first],
    settings: { start: first, initialStack: below },
  });
  return marker;
}

/** The states in which the stack may be empty: the start if it begins so, and those after a move that pushes nothing. */
export function statesWithEmptyStack({ states, start, initialStack, transitions }: Pda): string[] {
  const found = new Set(transitions.filter(({ push }) => push.length === 0).map(({ to }) => to));
  return states.filter((state) => found.has(state) || (state === start && initialStack.length === 0));
}

/** For a machine that needs an empty stack to accept: pops the marker wherever it did, into a state that is returned. */
export function addExit(builder: Builder, pda: Pda, marker: string): string {
  const accepting = new Set(pda.acceptBy === "both" ? pda.accepting : pda.states);
  const sources = statesWithEmptyStack(pda).filter((state) => accepting.has(state));
  const exit = builder.stateNames.primed("p_f");
  const explanation =
    sources.length > 0
      ? `With ${marker} on top, the old stack is empty. The old machine could accept like that in ${listNames(sources)}, so from there a move pops ${marker} and goes to a new state ${exit}, which no move leaves.`
      : `The old machine never has an empty stack in a state where that accepts, so no move leads to the new state ${exit}.`;
  builder.step("Pop the marker", explanation, {
    added: sources.map((state) => silent(state, [marker], [], exit)),
    addedStates: [exit],
  });
  return exit;
}
