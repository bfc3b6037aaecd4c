// The inside of a worker's process.
import { Worker } from "node:worker_threads";
import { watchWork } from "@stackroom/automata";
import { LONG_JOB_FD, OUT_OF_MEMORY, OVERRAN, type Job, type Outcome, type Reply } from "./protocol.ts";

const MB = 1024 * 1024;
/** Work that the engine does not count, such as drawing a picture, ends with its process this far past its allowance. */
const UNCOUNTED_MS = 300;
/** A job is long from here on. CPU time, because on a busy machine every job is slow, and another process is no help. */
const LONG_MS = 250;
/** Reading the process's memory costs a good part of a small job, and little can be filled in this time. */
const READING_MS = 20;
/** A worker without a job for this long is not in the middle of a rush. */
const LULL_MS = 500;

/**
 * A thread of its own, because a job never yields. V8's heap limit leaves out typed arrays and native libraries, so this
 * looks at the whole process. It also watches the job's time, and ends one whose server was killed.
 * It sleeps while there is no job, and a run of small jobs does not wake it for each.
 */
const WATCHDOG = `
  const { isBusy, cpuMarks, maxBytes, server } = require("node:worker_threads").workerData;
  const say = (fd, text) => {
    // A server that is gone must not end this thread before it has ended the job.
    try { require("node:fs").writeSync(fd, text); } catch {}
  };
  const end = (why) => {
    if (why) say(2, why);
    process.kill(process.pid, "SIGKILL");
  };
  const nap = new Int32Array(new SharedArrayBuffer(4));
  for (let told; ; ) {
    Atomics.wait(isBusy, 0, 0);
    Atomics.wait(nap, 0, 0, 20);
    if (Atomics.load(isBusy, 0) === 0) continue;
    if (process.ppid !== server) end();
    if (process.memoryUsage.rss() > maxBytes) end("${OUT_OF_MEMORY}");
    const { user, system } = process.cpuUsage();
    const [cpuMs, longAt, endAt] = [(user + system) / 1000, ...cpuMarks];
    if (cpuMs > endAt) end("${OVERRAN}");
    if (cpuMs <= longAt || told === longAt) continue;
    told = longAt;
    say(${LONG_JOB_FD}, "!");
  }`;

type Work = (job: Job) => Outcome | Promise<Outcome>;

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The engine stops where it could also have met a limit, so the process is left in order and keeps its compiled code. */
async function withinAllowance(work: Work, job: Job): Promise<Outcome | typeof OVERRAN> {
  if (job.allowedMs === undefined) return work(job);
  const end = cpuMs() + job.allowedMs;
  let hasOverrun = false;
  watchWork(() => {
    if ((hasOverrun ||= cpuMs() > end)) throw new Error("The job overran.");
  });
  // Whatever a task makes of the interruption, it is not the job's outcome.
  try {
    const outcome = await work(job);
    return hasOverrun ? OVERRAN : outcome;
  } catch (error) {
    if (hasOverrun) return OVERRAN;
    throw error;
  } finally {
    watchWork(null);
  }
}

/**
 * Answers the server's jobs until it hangs up. The process's one argument is its limit of memory, in MB. Once asked to,
 * it takes the steps of `rehearsal` whenever no jobs come.
 */
export function serveJobs(work: Work, rehearsal: Iterator<void> = [].values()): void {
  const isBusy = new Int32Array(new SharedArrayBuffer(4));
  const cpuMarks = new Float64Array(new SharedArrayBuffer(16));
  const workerData = { isBusy, cpuMarks, maxBytes: Number(process.argv[2]) * MB, server: process.ppid };
  new Worker(WATCHDOG, { eval: true, workerData }).unref();

  // Ctrl-C and service managers signal the whole group. The server ends its workers when it has stored its edits.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});
  process.on("disconnect", () => process.exit());
  let [lastJobAt, readAt, memoryMb] = [0, -Infinity, 0];
  const rehearse = (): void => {
    if (isBusy[0] === 1 || performance.now() - lastJobAt < LULL_MS) setTimeout(rehearse, LULL_MS);
    else if (!rehearsal.next().done) setImmediate(rehearse);
  };
  const answer = async (job: Job): Promise<void> => {
    const start = cpuMs();
    cpuMarks.set([start + LONG_MS, start + (job.allowedMs ?? Infinity) + UNCOUNTED_MS]);
    Atomics.store(isBusy, 0, 1);
    Atomics.notify(isBusy, 0);
    const result = await withinAllowance(work, job).then(
      (outcome) => ({ outcome }),
      (error: unknown) => ({ error }),
    );
    Atomics.store(isBusy, 0, 0);
    lastJobAt = performance.now();
    if (lastJobAt - readAt > READING_MS) [readAt, memoryMb] = [lastJobAt, process.memoryUsage.rss() / MB];
    process.send!({ ...result, memoryMb } satisfies Reply);
  };
  process.on("message", (message: Job | "rehearse") => {
    if (message === "rehearse") setTimeout(rehearse, LULL_MS);
    else void answer(message);
  });
  process.send!("ready");
}
