// Picks the run that best shows why a word is rejected, and puts the reason into words.
import type { Budget } from "../../budget.ts";
import type { Word } from "../../grammar/model.ts";
import { displayName, printWord } from "../../text/index.ts";
import { COST, FRAME, STATE, type Chart } from "./chart.ts";
import { applies, matchingWork, MAX_RUN, type Input, type Machine, type Snapshot } from "./machine.ts";
import { runTo } from "./trace.ts";

export type Rejection = {
  /** The most input symbols that any run reads. */
  position: number;
  /** A run that reads as many, and if possible ends where no move applies. Empty if it has over 1,000,000 moves. */
  run: number[];
  explanation: string;
};

/** Where a rejecting run ends. `at` may hold just the top of the stack, and `run` is `null` if too long to list. */
export type DeadEnd = { at: Snapshot; stuck: boolean; run: number[] | null };

/** The most symbols of a word or a stack that a sentence quotes. */
const QUOTED = 12;

const counted = (count: number): string => count.toLocaleString("en-US");

/** Of the runs that read the most, a shortest one that is stuck, or else a shortest one. */
export function findDeadEnd(machine: Machine, chart: Chart, input: Input, budget: Budget): DeadEnd {
  const { position, first, end } = chart.furthest;
  const { data, width } = chart.items;
  const items: number[] = [];
  for (let item = first; item < end; item += width) {
    if (data[item + STATE]! < machine.movesFrom.length) items.push(item);
  }
  // Among runs of one length, the one with the oldest top of the stack has undone most of what it pushed.
  items.sort((a, b) => data[a + COST]! - data[b + COST]! || data[a + FRAME]! - data[b + FRAME]!);

  const depth = machine.moves.reduce((most, { pop }) => Math.max(most, pop.length), QUOTED + 1);
  const snapshotOf = (item: number): Snapshot => ({
    state: data[item + STATE]!,
    position,
    stack: chart.stacks.cheapestStack(data[item + FRAME]!, depth),
  });
  const isStuck = (item: number): boolean => {
    const { state, stack } = snapshotOf(item);
    const moves = machine.movesFrom[state]!;
    budget.spend(stack.length + matchingWork(moves));
    return !moves.some((move) => applies(move, input, position, stack, stack.length - 1));
  };
  const item = items.find((candidate) => data[candidate + COST]! <= MAX_RUN && isStuck(candidate)) ?? items[0]!;
  return { at: snapshotOf(item), stuck: isStuck(item), run: runTo(chart, item, budget) };
}

/** `isBranch` tells that only the runs from some later configuration were tried. */
export function explainRejection(machine: Machine, word: Word, deadEnd: DeadEnd, isBranch: boolean): Rejection {
  const { at, run } = deadEnd;
  const subject = run ? "this one" : `one with over ${counted(MAX_RUN)} moves, too many to show,`;
  const failure = at.position === word.length ? failedAcceptance(machine, at) : failedReading(machine, word, deadEnd);
  const summary = progress(word, at.position);
  const opening = isBranch ? `From here, ${summary[0]!.toLowerCase()}${summary.slice(1)}` : summary;
  return {
    position: at.position,
    run: run ?? [],
    explanation: `${opening}: ${subject} ${failure}.`,
  };
}

function progress(word: Word, position: number): string {
  if (word.length === 0) return "No run accepts the empty word";
  if (position === word.length) return "The whole word can be read, but no run ends in acceptance";
  if (position === 0) return "No run reads the first symbol";
  const prefix = position <= QUOTED ? ` (${printWord(word.slice(0, position))})` : "";
  return `No run reads more than ${counted(position)} of the ${counted(word.length)} symbols${prefix}`;
}

function failedAcceptance(machine: Machine, { state, stack }: Snapshot): string {
  const { states, accepting, acceptBy } = machine.pda;
  const name = states[state]!;
  const wrongState = acceptBy !== "empty-stack" && !accepting.includes(name);
  const ending = `stops in ${displayName(name)}${wrongState ? ", which is not an accepting state" : ""}`;
  if (acceptBy === "final-state" || stack.length === 0) return ending;
  return `${ending}${wrongState ? "," : ""} with ${quoteTop(machine, stack, QUOTED)} still on the stack, which must be empty`;
}

function failedReading(machine: Machine, word: Word, { at, stuck }: DeadEnd): string {
  const { states, transitions } = machine.pda;
  const state = displayName(states[at.state]!);
  const symbol = word[at.position]!;
  const next = printWord([symbol]);
  const moves = machine.movesFrom[at.state]!;
  if (!transitions.some(({ read }) => read.includes(symbol))) {
    return `stops in ${state} before ${next}, which no move of this machine reads`;
  }
  if (!stuck)
    return `reaches ${state}, from where the machine can go on moving but never gets to read the next ${next}`;
  if (moves.length === 0) return `is stuck in ${state}, which no move leaves, with “${next}” next in the input`;

  const longest = (part: "read" | "pop"): number => moves.reduce((most, move) => Math.max(most, move[part].length), 1);
  const ahead = printWord(word.slice(at.position, at.position + Math.min(longest("read"), QUOTED)));
  const depth = Math.min(longest("pop"), QUOTED);
  const top = quoteTop(machine, at.stack, depth, "");
  const stack = at.stack.length === 0 ? "an empty stack" : `${top} on top of the stack`;
  return `is stuck in ${state}, where no move applies with “${ahead}” next in the input and ${stack}`;
}

/** The top of a stack, top first, followed by `more` if there is more below. */
function quoteTop({ stackNames }: Machine, stack: ArrayLike<number>, depth: number, more = " …"): string {
  const length = Math.min(depth, stack.length);
  const names = Array.from({ length }, (_, i) => displayName(stackNames[stack[stack.length - 1 - i]!]!));
  return names.join(" ") + (length < stack.length ? more : "");
}
