// Spreads each move that handles a string over a chain of new states. Linear in the size of the machine.
import type { Pda, Transition } from "../model.ts";
import { describeMove, listNames } from "../wording.ts";
import { Builder, type PdaConversion } from "./builder.ts";
import { addExit, addMarker } from "./marker.ts";

/** A machine for the same language and mode whose moves read, pop and push at most one symbol each. */
export function toSingleSymbols(pda: Pda): PdaConversion {
  const builder = new Builder(pda);
  const mayStopHalfway = pda.transitions.find(({ read, pop }) => read.length > 1 || pop.length > 1);
  if (pda.acceptBy === "empty-stack" && mayStopHalfway) {
    const danger = `Halfway through the ${describeMove(mayStopHalfway)}, an empty stack must not accept.`;
    addExit(builder, pda, addMarker(builder, pda, pda.acceptBy, danger));
  }
  splitMoves(builder);
  return builder.result();
}

/** Splits every long move on the board. */
export function splitMoves(builder: Builder, isWanted: (transition: Transition) => boolean = () => true): void {
  for (const transition of builder.result().pda.transitions.filter(isWanted)) {
    const { from, to, read, pop, push, peek } = transition;
    // The last pop and the first push share a move.
    const firstPush = Math.max(pop.length - 1, 0);
    const length = Math.max(read.length, pop.length, firstPush + push.length);
    if (length <= 1) continue;
    builder.expectRoom(length);
    const addedStates = Array.from({ length: length - 1 }, () => builder.stateNames.numbered("q"));
    const pushes = push.toReversed();
    const added = [from, ...addedStates].map((state, i) => ({
      from: state,
      to: addedStates[i] ?? to,
      read: read.slice(i, i + 1),
      pop: pop.slice(i, i + 1),
      push: i < firstPush ? [] : pushes.slice(i - firstPush, i - firstPush + 1),
      ...(i === 0 && peek && { peek }),
    }));
    const order = push.length > 1 ? " The symbol that ends up deepest is pushed first." : "";
    const explanation = `The ${describeMove(transition)} becomes ${length} moves, by way of ${listNames(addedStates)}.${order}`;
    builder.step("One symbol a move", explanation, { removed: [transition], added, addedStates });
  }
}
