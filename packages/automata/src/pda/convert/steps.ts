import type { Rule } from "../../grammar/model.ts";
import { transitionKey, type Pda, type Transition } from "../model.ts";

/** One change on the board: take `removed` out of the machine, then put `added` in. */
export type PdaStep = {
  /** A short heading, which consecutive steps share. */
  phase: string;
  explanation: string;
  removed: Transition[];
  added: Transition[];
  addedStates: string[];
  /** The new value of each other part of the machine that the step changes. */
  settings: Partial<Pick<Pda, "start" | "accepting" | "initialStack" | "acceptBy">>;
  /** The grammar's rule that calls for this step, if one does. */
  cause?: Rule;
};

/** A place in the list of transitions. It stays when its transition goes, so that replacements can follow it. */
type Place = { transition?: Transition; next?: Place };

/** The machine after the first `count` steps. New transitions take the place of what they replace, or else come last. */
export function pdaAfter(pda: Pda, steps: PdaStep[], count: number): Pda {
  const first: Place = {};
  let last = first;
  const places = new Map<string, Place[]>();
  const put = (transitions: Transition[], before: Place): void => {
    for (const transition of transitions) {
      const place = { transition, next: before.next };
      const key = transitionKey(transition);
      if (!places.has(key)) places.set(key, []);
      places.get(key)!.push(place);
      if (before === last) last = place;
      before = before.next = place;
    }
  };

  put(pda.transitions, last);
  const states = new Set(pda.states);
  const result = { ...pda };
  for (const { removed, added, addedStates, settings } of steps.slice(0, Math.max(count, 0))) {
    const vacated = removed.flatMap((transition) => places.get(transitionKey(transition))?.shift() ?? []);
    for (const place of vacated) place.transition = undefined;
    put(added, vacated[0] ?? last);
    for (const state of addedStates) states.add(state);
    Object.assign(result, settings);
  }

  const transitions: Transition[] = [];
  for (let place = first.next; place; place = place.next) if (place.transition) transitions.push(place.transition);
  return { ...result, states: [...states], transitions };
}
