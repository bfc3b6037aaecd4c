// The inside of a worker's process.
import { Worker } from "node:worker_threads";
import { OUT_OF_MEMORY, type Job, type Outcome, type Reply } from "./protocol.ts";

const MB = 1024 * 1024;

/**
 * A thread of its own, because a job never yields. V8's heap limit leaves out typed arrays and native libraries, so this
 * looks at the whole process. It also ends a job whose server was killed. It sleeps while there is no job.
 */
const WATCHDOG = `
  const { isBusy, maxBytes, server } = require("node:worker_threads").workerData;
  const end = () => process.kill(process.pid, "SIGKILL");
  for (;;) {
    Atomics.wait(isBusy, 0, 0);
    if (Atomics.wait(isBusy, 0, 1, 20) !== "timed-out") continue;
    if (process.ppid !== server) end();
    if (process.memoryUsage.rss() <= maxBytes) continue;
    require("node:fs").writeSync(2, "${OUT_OF_MEMORY}");
    end();
  }`;

/** Answers the server's jobs until it hangs up. The process's one argument is its limit of memory, in MB. */
export function serveJobs(work: (job: Job) => Outcome | Promise<Outcome>): void {
  const isBusy = new Int32Array(new SharedArrayBuffer(4));
  const setBusy = (value: 0 | 1): void => {
    Atomics.store(isBusy, 0, value);
    Atomics.notify(isBusy, 0);
  };
  const workerData = { isBusy, maxBytes: Number(process.argv[2]) * MB, server: process.ppid };
  new Worker(WATCHDOG, { eval: true, workerData }).unref();

  // Ctrl-C and service managers signal the whole group. The server ends its workers when it has stored its edits.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
  process.on("disconnect", () => process.exit());
  const answer = async (job: Job): Promise<void> => {
    setBusy(1);
    const result = await (async () => ({ outcome: await work(job) }))().catch((error: unknown) => ({ error }));
    setBusy(0);
    process.send!({ ...result, memoryMb: process.memoryUsage.rss() / MB } satisfies Reply);
  };
  process.on("message", (job: Job) => void answer(job));
  process.send!("ready");
}
