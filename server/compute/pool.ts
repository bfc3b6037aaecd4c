// Worker threads, so that nobody's computation delays anybody's typing. Piscina replaces a worker that dies.
import { InputError, LimitError } from "@stackroom/automata";
import { Piscina } from "piscina";
import { LIMITS } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import type { Job, Outcome, Tasks } from "./tasks.ts";

/** Too many computations are waiting. The same call may well succeed in a moment. */
export class BusyError extends Error {
  override readonly name = "BusyError";
}

type PoolLimits = Record<"queuedComputations" | "computationMs" | "workerMemoryMb", number>;
type PoolOptions = { workerFile: URL; workers: number; log: Pick<Log, "error">; limits?: PoolLimits };

function serialize(input: unknown): string {
  try {
    return JSON.stringify(input ?? null);
  } catch {
    throw new InputError("The input is nested too deeply.");
  }
}

export class ComputePool {
  readonly #threads: Piscina<Job, Outcome>;
  readonly #limits: PoolLimits;

  constructor({ workerFile, workers, log, limits = LIMITS }: PoolOptions) {
    this.#limits = limits;
    this.#threads = new Piscina({
      filename: workerFile.href,
      name: "work",
      minThreads: workers,
      maxThreads: workers,
      resourceLimits: { maxOldGenerationSizeMb: limits.workerMemoryMb },
    });
    this.#threads.on("error", (error) => log.error({ error }, "An idle worker failed"));
  }

  /** Runs a task in a worker. Aborting `signal` takes it out of the queue, or stops its worker. */
  async run<Task extends keyof Tasks>(
    task: Task,
    input: Parameters<Tasks[Task]>[0],
    signal?: AbortSignal,
  ): Promise<ReturnType<Tasks[Task]>> {
    if (this.#threads.queueSize >= this.#limits.queuedComputations) {
      throw new BusyError("The server has too many computations waiting. Try again in a moment.");
    }
    const outcome = await this.#runWithinLimits({ task, json: serialize(input) }, signal);
    if ("wrong" in outcome) throw new InputError(outcome.wrong);
    if ("tooLarge" in outcome) throw new LimitError(outcome.tooLarge, outcome.limit);
    return outcome.value as ReturnType<Tasks[Task]>;
  }

  async #runWithinLimits(job: Job, signal: AbortSignal | undefined): Promise<Outcome> {
    const { computationMs, workerMemoryMb } = this.#limits;
    const pastLimit = (amount: string, limit: number): Outcome => ({
      tooLarge: `This computation needs more than the limit of ${amount}. Try a smaller input.`,
      limit,
    });
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), computationMs);
    try {
      return await this.#threads.run(job, { signal: AbortSignal.any([deadline.signal, ...(signal ? [signal] : [])]) });
    } catch (error) {
      if (deadline.signal.aborted) return pastLimit(`${computationMs / 1000} seconds`, computationMs);
      if ((error as NodeJS.ErrnoException).code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
      return pastLimit(`${workerMemoryMb} MB of memory`, workerMemoryMb);
    } finally {
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return this.#threads.destroy();
  }
}
