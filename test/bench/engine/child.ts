// One contender at one size, in a process of its own: it has its own heap and compiled code, and can be stopped.
import { LimitError } from "../../../packages/automata/src/index.ts";
import { CASES } from "./cases.ts";

export type Side = "ours" | "peer";
export type Request = "first" | "sample" | "spoiled";
/** Milliseconds of CPU time for one run, and the bytes by which the process's peak memory rose. */
export type Reading = { answer: boolean; time: number; memory: number };
export type Reply = Reading | { stopped: string };

/** A sample repeats the work for this long, so that the clock's grain does not show. */
const SAMPLE_MS = 100;
/** A spoiled input only shows that a contender can say no, so it is small. */
const SPOILED_SIZE = 12;

const [name, side, size] = process.argv.slice(2);
const contender = CASES.find((each) => each.name === name)![side as Side];
const work = contender(Number(size), false);

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function measure(run: () => boolean, leastMs: number): Reading {
  const [memoryBefore, began] = [process.memoryUsage.rss(), cpuTime()];
  let [answer, runs] = [true, 0];
  do {
    answer = run() && answer;
    runs++;
  } while (cpuTime() - began < leastMs);
  return { answer, time: (cpuTime() - began) / runs, memory: process.resourceUsage().maxRSS * 1024 - memoryBefore };
}

function reply(request: Request): Reply {
  try {
    return request === "spoiled"
      ? measure(contender(SPOILED_SIZE, true), 0)
      : measure(work, request === "sample" ? SAMPLE_MS : 0);
  } catch (error) {
    if (error instanceof LimitError) return { stopped: `past a limit. ${error.message}` };
    throw error;
  }
}

process.on("message", (request: Request) => process.send!(reply(request)));
