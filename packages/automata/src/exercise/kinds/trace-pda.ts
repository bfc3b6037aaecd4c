// A trace is right if it is any accepting run. Each step is tried against every transition.
import { InputError } from "../../errors.ts";
import type { Word } from "../../grammar/model.ts";
import { configurationAfter, runPda, testPda } from "../../pda/index.ts";
import { type Configuration, type Pda, stackAlphabetOf, type Transition } from "../../pda/model.ts";
import { showStack } from "../../pda/wording.ts";
import { displayName } from "../../text/index.ts";
import type { KindRules } from "../kind.ts";
import { mistake } from "../mistakes.ts";
import type { Verdict } from "../model.ts";
import { firstHopeless, right, showWord, spellerOf, wrongAt } from "../verdicts.ts";

type Task = { kind: "trace-pda"; pda: Pda; word: Word };

/** More than anyone would write out. */
const MAX_MOVES = 200;

const isSame = (a: string[], b: string[]): boolean => a.length === b.length && a.every((name, i) => name === b[i]);

function applies(
  { from, read, peek, pop }: Transition,
  { state, position, stack }: Configuration,
  word: Word,
): boolean {
  const sees = !peek || ("end" in peek ? position === word.length : word[position] === peek.symbol);
  const reads = read.every((letter, i) => letter === word[position + i]);
  return from === state && sees && reads && pop.every((name, i) => name === stack[i]);
}

/** Why no move leads from one configuration to the next, or null if one does. */
function faultIn(pda: Pda, word: Word, before: Configuration, after: Configuration): string | null {
  const possible = pda.transitions.filter((move) => applies(move, before, word));
  if (possible.length === 0) return "no transition applies to the configuration before it";
  const arriving = possible.filter(({ to }) => to === after.state);
  if (arriving.length === 0) return `no transition that applies leads to ${displayName(after.state)}`;
  const reading = arriving.filter(({ read }) => before.position + read.length === after.position);
  if (reading.length === 0) return "the state can be reached, but not with that input left";
  const fits = reading.some(({ pop, push }) => isSame(push.concat(before.stack.slice(pop.length)), after.stack));
  return fits ? null : "the state and the input fit a transition, but the stack does not";
}

function whatIsLeft(
  { acceptBy, accepting }: Pda,
  word: Word,
  { state, position, stack }: Configuration,
): string | null {
  if (position < word.length) return `${showWord(word.slice(position))} is still unread`;
  if (acceptBy !== "empty-stack" && !accepting.includes(state))
    return `${displayName(state)} is not an accepting state`;
  return acceptBy !== "final-state" && stack.length > 0 ? `the stack still holds ${showStack(stack)}` : null;
}

function checkTrace({ pda, word }: Task, written: Configuration[]): Verdict {
  const [spellState, spellSymbol] = [spellerOf(pda.states), spellerOf(stackAlphabetOf(pda))];
  const trace = written.map(({ state, position, stack }) => ({
    state: spellState(state),
    position,
    stack: stack.map(spellSymbol),
  }));
  const [first] = trace;
  if (first?.state !== pda.start || first.position !== 0 || !isSame(first.stack, pda.initialStack)) {
    const reason = "A run begins in the start state, with the whole word unread and the initial stack.";
    return wrongAt(0, reason, mistake("wrong-first-configuration"));
  }

  const faultAt = (index: number): string | null => faultIn(pda, word, trace[index - 1]!, trace[index]!);
  const broken = trace.findIndex((_, index) => index > 0 && faultAt(index) !== null);
  const lost = firstHopeless(
    broken < 0 ? trace : trace.slice(0, broken),
    ({ state, position, stack }) => testPda({ ...pda, start: state, initialStack: stack }, [word.slice(position)])[0]!,
  );
  if (lost >= 0) {
    const reason = `Move ${lost} is allowed, but after it the machine can no longer accept. Make another choice there.`;
    return wrongAt(lost, reason, mistake("dead-end-move", { move: lost }));
  }
  if (broken >= 0)
    return wrongAt(broken, `Move ${broken} is wrong: ${faultAt(broken)}.`, mistake("wrong-move", { move: broken }));
  const left = whatIsLeft(pda, word, trace.at(-1)!);
  if (left) return wrongAt(trace.length - 1, `Good so far, but ${left}.`, mistake("unfinished"));
  return right(`Every move follows a transition, and the run accepts ${showWord(word)}.`);
}

function solveTrace({ pda, word }: Task): Configuration[] {
  const { accepted, run } = runPda(pda, word);
  if (!accepted) throw new InputError(`The machine rejects ${showWord(word)}, so there is no accepting run to trace.`);
  if (!run || run.length > MAX_MOVES) {
    throw new InputError(`The shortest accepting run has over ${MAX_MOVES} moves. Choose a shorter word.`);
  }
  return Array.from({ length: run.length + 1 }, (_, moves) => configurationAfter(pda, word, run.slice(0, moves)));
}

/** The answer is an accepting run, from the first configuration on. */
export const tracePda: KindRules<Task, { trace: Configuration[] }> = {
  kind: "trace-pda",
  title: "Trace a run",
  position: 80,
  wants: () => ["trace", "a list of configurations, as {trace}"],
  check: (task, { trace }) => checkTrace(task, trace),
  solve: (task) => ({ trace: solveTrace(task) }),
};
