// Exact simulation. Each word is first run directly, which settles it if the machine never has a choice, and is
// otherwise tabulated. Both start from any configuration.
import { Budget, type WorkOptions } from "../../budget.ts";
import type { Word } from "../../grammar/model.ts";
import { Chart } from "./chart.ts";
import { DirectRunner } from "./direct.ts";
import { type Input, Machine, MAX_RUN, type Snapshot } from "./machine.ts";
import type { Pda } from "../model.ts";
import { Recognizer } from "./recognizer.ts";
import { explainRejection, findDeadEnd, type DeadEnd, type Rejection } from "./rejection.ts";
import { NONE, Records } from "./tables.ts";
import { runTo } from "./trace.ts";

export type PdaRun = {
  accepted: boolean;
  /** The transitions of an accepting run with the fewest moves; `null` if rejected or over 1,000,000 moves. */
  run: number[] | null;
  rejection: Rejection | null;
};

/** Some seconds, and with the price of memory in tables.ts, a few hundred megabytes at most. */
const DEFAULT_WORK = 1_200_000_000;

/** Answers whether some run from a configuration accepts, with one set of tables and one budget for all questions. */
export function decider(machine: Machine, budget: Budget): (input: Input, from: Snapshot) => boolean {
  const direct = new DirectRunner(machine, budget);
  let recognizer: Recognizer | undefined;
  return (input, from) => {
    const { verdict } = direct.follow(input, from);
    if (verdict !== "undecided") return verdict === "accepted";
    recognizer ??= new Recognizer(machine, budget);
    return recognizer.accepts(input, from);
  };
}

/** Whether the machine accepts each word. The words share one budget. */
export function testPda(pda: Pda, words: Word[], { maxWork = DEFAULT_WORK }: WorkOptions = {}): boolean[] {
  const machine = new Machine(pda);
  const advice = "Try fewer or shorter words, or a machine with fewer choices.";
  const accepts = decider(machine, new Budget(maxWork, "Testing these words", advice));
  return words.map((word) => accepts(machine.encode(word), machine.start));
}

/** The verdict on one word, with a shortest accepting run or the reason that there is none. */
export function runPda(pda: Pda, word: Word, options: WorkOptions = {}): PdaRun {
  const machine = new Machine(pda);
  return runFrom(machine, word, machine.start, options);
}

/** The same for the runs that go on from a configuration. */
export function runFrom(machine: Machine, word: Word, from: Snapshot, { maxWork = DEFAULT_WORK }: WorkOptions): PdaRun {
  const input = machine.encode(word);
  const advice = "Try a shorter word, or test the word instead, which gives the verdict alone for less work.";
  const budget = new Budget(maxWork, "Finding a run on this word", advice);
  const accept = (run: number[] | null): PdaRun => ({ accepted: true, run, rejection: null });
  const reject = (deadEnd: DeadEnd): PdaRun => ({
    accepted: false,
    run: null,
    rejection: explainRejection(machine, word, deadEnd, from !== machine.start),
  });

  const moves = new Records(1, budget);
  const outcome = new DirectRunner(machine, budget).follow(input, from, moves);
  if (outcome.verdict !== "undecided") {
    const run = moves.end <= MAX_RUN ? Array.from(moves.data.subarray(0, moves.end)) : null;
    return outcome.verdict === "stuck" ? reject({ at: outcome.at, stuck: true, run }) : accept(run);
  }

  const chart = new Chart(machine, budget);
  const item = chart.fill(input, from);
  return item === NONE ? reject(findDeadEnd(machine, chart, input, budget)) : accept(runTo(chart, item, budget));
}
