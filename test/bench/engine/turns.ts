// Runs contenders in turn, so that a busy moment costs them alike, and fails on any wrong answer.
import { fork } from "node:child_process";
import { median } from "../measure.ts";
import type { Reply, Request, Side } from "./child.ts";

const HEAP_MB = 1024;
const WARM_UPS = 6;
const SAMPLES = 7;
/** A contender that has used this much CPU time in samples takes no more. */
const ENOUGH_MS = 2500;

export type Entry = { name: string; side: Side; size: number; boundMs: number };
/** `time` is the median. `first` and `memory` are those of the first run, before any code is compiled. */
export type Timing = { time: number; first: number; memory: number };
export type Outcome = Timing | { stopped: string };

class Runner {
  readonly #entry: Entry;
  readonly #child;
  #errors = "";

  constructor(bundle: string, entry: Entry) {
    this.#entry = entry;
    this.#child = fork(bundle, [entry.name, entry.side, String(entry.size)], {
      execArgv: [`--max-old-space-size=${HEAP_MB}`],
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.#child.stderr!.on("data", (chunk) => (this.#errors += chunk));
  }

  async ask(request: Request): Promise<Reply> {
    const { name, side, size, boundMs } = this.#entry;
    const failure = (what: string): Error => new Error(`${name}, ${side}, size ${size}: ${what}`);
    let timer: NodeJS.Timeout | undefined;
    const reply = await new Promise<Reply>((resolve, reject) => {
      timer = setTimeout(() => resolve({ stopped: `stopped after ${boundMs / 1000} s` }), boundMs);
      this.#child.once("message", resolve).once("close", () => {
        if (this.#errors.includes("heap out of memory")) resolve({ stopped: `stopped at ${HEAP_MB} MB of heap` });
        else reject(failure(`the process ended.\n${this.#errors}`));
      });
      this.#child.send(request);
    }).finally(() => {
      clearTimeout(timer);
      this.#child.removeAllListeners("message").removeAllListeners("close");
    });
    if ("stopped" in reply) this.stop();
    else if (reply.answer === (request === "spoiled")) throw failure(`the wrong answer to the ${request} run.`);
    return reply;
  }

  stop(): void {
    this.#child.kill("SIGKILL");
  }
}

/** Takes one turn each time it is resumed. */
async function* turnsOf(runner: Runner): AsyncGenerator<void, Outcome> {
  const first = await runner.ask("first");
  if ("stopped" in first) return first;
  const times = [first.time];
  while (times.length <= WARM_UPS + SAMPLES && times.reduce((sum, time) => sum + time) < ENOUGH_MS) {
    yield;
    const sample = await runner.ask("sample");
    if ("stopped" in sample) return sample;
    times.push(sample.time);
  }
  const spoiled = await runner.ask("spoiled");
  return "stopped" in spoiled
    ? spoiled
    : { time: median(times.slice(-SAMPLES)), first: first.time, memory: first.memory };
}

/** `bundle` is the path of child.ts, bundled. */
export async function measureInTurn(bundle: string, entries: Entry[]): Promise<Outcome[]> {
  const runners = entries.map((entry) => new Runner(bundle, entry));
  const waiting = new Map(runners.map(turnsOf).entries());
  const outcomes: Outcome[] = [];
  try {
    while (waiting.size > 0) {
      for (const [index, turns] of waiting) {
        const turn = await turns.next();
        if (!turn.done) continue;
        outcomes[index] = turn.value;
        waiting.delete(index);
      }
    }
    return outcomes;
  } finally {
    for (const runner of runners) runner.stop();
  }
}
