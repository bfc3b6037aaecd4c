// The workers and their queue, so that nobody's computation delays anybody's typing.
import { LIMITS } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { FairQueue, type Caller, type Waiting } from "./fair-queue.ts";
import { BusyError } from "./pool.ts";
import type { Job, Outcome } from "./protocol.ts";
import { WorkerProcess, type WorkerLimits } from "./worker-process.ts";

type Limits = WorkerLimits & Record<"queuedComputations" | "queuedBytes", number>;
export type Report = { task: string; outcome: string; waitedMs: number; ranMs: number };
type Options = {
  workerFile: URL;
  workers: number;
  log: Pick<Log, "error">;
  limits?: Limits;
  onFinished?(report: Report): void;
};
type Entry = Waiting & { runOn(worker: WorkerProcess): Promise<void>; refuse(reason: unknown): void };

const nameOf = (outcome: Outcome): string => ("value" in outcome ? "done" : "wrong" in outcome ? "bad_input" : "limit");

export class Workers {
  readonly #options: Options & { limits: Limits };
  readonly #queue = new FairQueue<Entry>();
  readonly #alive = new Set<WorkerProcess>();
  readonly #idle: WorkerProcess[];
  #isClosed = false;

  constructor(options: Options) {
    this.#options = { limits: LIMITS, ...options };
    this.#idle = Array.from({ length: options.workers }, () => this.#spawn());
  }

  get load(): { waiting: number; bytes: number; running: number } {
    return this.#queue.load;
  }

  /** Aborting `signal` takes the job out of the queue, or stops its worker. */
  submit(caller: Caller, job: Job, signal?: AbortSignal): Promise<Outcome> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const queuedAt = performance.now();
      const leaveQueue = (): ((outcome: string) => void) => {
        signal?.removeEventListener("abort", leave);
        const leftAt = performance.now();
        const report = { task: job.task, waitedMs: leftAt - queuedAt };
        return (outcome) => this.#options.onFinished?.({ ...report, outcome, ranMs: performance.now() - leftAt });
      };
      const entry: Entry = {
        caller,
        bytes: job.json.length + (job.raw?.bytes.length ?? 0),
        refuse(reason) {
          leaveQueue()(signal?.aborted ? "abandoned" : "busy");
          reject(reason);
        },
        async runOn(worker) {
          const report = leaveQueue();
          const running = worker.run(job, signal);
          report(await running.then(nameOf, () => (signal?.aborted ? "abandoned" : "failed")));
          resolve(running);
        },
      };
      const leave = (): void => void (this.#queue.remove(entry) && entry.refuse(signal?.reason));
      signal?.addEventListener("abort", leave);
      this.#queue.add(entry);
      this.#dispatch();
      this.#shed();
    });
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#shed();
    await Promise.all([...this.#alive].map((worker) => worker.stop()));
  }

  #spawn(): WorkerProcess {
    const worker = new WorkerProcess(this.#options.workerFile, this.#options.limits);
    this.#alive.add(worker);
    void worker.ended.then((error) => {
      this.#alive.delete(worker);
      if (!this.#isClosed && this.#idle.includes(worker)) this.#options.log.error({ error }, "An idle worker failed");
    });
    return worker;
  }

  /** Only a job brings about a replacement, so a worker that cannot start is not started over and over. */
  #usable(worker: WorkerProcess): WorkerProcess {
    return worker.isUsable || this.#isClosed ? worker : this.#spawn();
  }

  #dispatch(): void {
    // One caller leaves a worker free, so that the next person does not wait for a long job to end.
    const maxRunning = Math.max(1, this.#options.workers - 1);
    while (!this.#isClosed && this.#idle.length > 0) {
      const entry = this.#queue.start(maxRunning);
      if (!entry) return;
      const worker = this.#usable(this.#idle.shift()!);
      void entry.runOn(worker).then(() => {
        this.#queue.finish(entry);
        this.#idle.push(this.#usable(worker));
        this.#dispatch();
      });
    }
  }

  /** A full queue refuses whoever has most in it, not whoever came last. */
  #shed(): void {
    const { queuedComputations, queuedBytes } = this.#options.limits;
    for (;;) {
      const { waiting, bytes } = this.#queue.load;
      const isTooMany = waiting > (this.#isClosed ? 0 : queuedComputations);
      if (!isTooMany && bytes <= queuedBytes) return;
      const entry = this.#queue.greediest(isTooMany ? "waiting" : "bytes")!;
      this.#queue.remove(entry);
      entry.refuse(new BusyError("The server has too many computations waiting. Try again in a moment."));
    }
  }
}
