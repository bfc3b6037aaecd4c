import type { Pda, Transition } from "../model.ts";

/** The same machine with each longer push spread over a chain of new states, the deepest symbol first. */
export function withOnePush(pda: Pda): Pda {
  const states = new Set(pda.states);
  let count = 0;
  const newState = (): string => {
    while (states.has(`q_${++count}`));
    states.add(`q_${count}`);
    return `q_${count}`;
  };
  const transitions = pda.transitions.flatMap((transition): Transition[] => {
    const { push } = transition;
    if (push.length <= 1) return [transition];
    const stops = [transition.from, ...push.slice(1).map(newState), transition.to];
    return push.toReversed().map((symbol, i) => ({
      ...(i === 0 ? transition : { read: [], pop: [] }),
      from: stops[i]!,
      to: stops[i + 1]!,
      push: [symbol],
    }));
  });
  return { ...pda, states: [...states], transitions };
}
