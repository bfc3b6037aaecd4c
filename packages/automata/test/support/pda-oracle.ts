// A slow, exact judge of PDAs that shares neither code nor method with the engine. It works backwards from the goal: it
// finds the fewest moves that take each symbol off the stack between two moments, and repeats until nothing improves.

const FLOOR = Symbol("under the stack");
const DONE = "done";

const fits = ({ read, peek }, word, position) =>
  read.every((symbol, i) => word[position + i] === symbol) &&
  (!peek || ("end" in peek ? position === word.length : word[position] === peek.symbol));

function fewestMovesTo(pda, word, isGoal, needsEmptyStack) {
  const symbols = [...new Set([FLOOR, ...pda.initialStack, ...pda.transitions.flatMap(({ push }) => push)])];
  const moment = (state, position) => `${position} ${state}`;
  // Each rule replaces one symbol. Reaching the goal lets the whole stack go for free.
  const rules = symbols.map((top) => ({ from: DONE, top, to: DONE, push: [], cost: 0 }));
  for (let position = word.length; position >= 0; position--) {
    for (const state of pda.states.filter((state) => isGoal(state, position))) {
      for (const top of needsEmptyStack ? [FLOOR] : symbols) {
        rules.push({ from: moment(state, position), top, to: DONE, push: [], cost: 0 });
      }
    }
    for (const [index, transition] of pda.transitions.entries()) {
      if (!fits(transition, word, position)) continue;
      const { pop, push, read } = transition;
      const [from, to] = [moment(transition.from, position), moment(transition.to, position + read.length)];
      if (pop.length === 0) for (const top of symbols) rules.push({ from, top, to, push: [...push, top], cost: 1 });
      const stops = [from, ...pop.slice(1).map((_, i) => `within ${index} ${position} ${i}`), to];
      for (const [i, top] of pop.entries()) {
        const last = i === pop.length - 1;
        rules.push({ from: stops[i], top, to: stops[i + 1], push: last ? push : [], cost: last ? 1 : 0 });
      }
    }
  }

  const table = new Map();
  const removals = (from, top) => {
    if (!table.has(from)) table.set(from, new Map());
    if (!table.get(from).has(top)) table.get(from).set(top, new Map());
    return table.get(from).get(top);
  };
  const improve = (costs, key, cost) => cost < (costs.get(key) ?? Infinity) && Boolean(costs.set(key, cost));
  const afterRemoving = (from, stack) =>
    stack.reduce(
      (costs, top) => {
        const next = new Map();
        for (const [here, cost] of costs) for (const [to, more] of removals(here, top)) improve(next, to, cost + more);
        return next;
      },
      new Map([[from, 0]]),
    );

  for (let changed = true; changed;) {
    changed = false;
    for (const { from, top, to, push, cost } of rules) {
      for (const [end, more] of afterRemoving(to, push))
        if (improve(removals(from, top), end, cost + more)) changed = true;
    }
  }
  return afterRemoving(moment(pda.start, 0), [...pda.initialStack, FLOOR]).get(DONE) ?? Infinity;
}

/** The length of a shortest accepting run, or Infinity. */
export function fewestMoves(pda, word) {
  const isGoal = (state, position) =>
    position === word.length && (pda.acceptBy === "empty-stack" || pda.accepting.includes(state));
  return fewestMovesTo(pda, word, isGoal, pda.acceptBy !== "final-state");
}

export const pdaAccepts = (pda, word) => fewestMoves(pda, word) < Infinity;

/** The most symbols that any run reads. */
export function furthestPosition(pda, word) {
  let furthest = word.length;
  while (fewestMovesTo(pda, word, (_, position) => position === furthest, false) === Infinity) furthest--;
  return furthest;
}

/** The configuration after one transition, or null if it does not apply. */
export function successor({ state, position, stack }, transition, word) {
  const { from, to, read, pop, push } = transition;
  if (from !== state || !fits(transition, word, position) || pop.some((symbol, i) => stack[i] !== symbol)) return null;
  return { state: to, position: position + read.length, stack: [...push, ...stack.slice(pop.length)] };
}

/** The configuration after a run, or null if it is not a run. */
export const endOfRun = (pda, word, run) =>
  run.reduce((at, index) => at && successor(at, pda.transitions[index], word), {
    state: pda.start,
    position: 0,
    stack: pda.initialStack,
  });

export const isAccepting = ({ acceptBy, accepting }, word, { state, position, stack }) =>
  position === word.length &&
  (acceptBy === "empty-stack" || accepting.includes(state)) &&
  (acceptBy === "final-state" || stack.length === 0);
