// What the server and a worker's process say to each other.
import type { InputDetail, LimitDetail } from "@stackroom/automata";

export type Job = {
  task: string;
  /** The task's input. */
  json: string;
  /** JSON that the main thread has not read. It takes the place of the input, or of that `field` of it. */
  raw?: { bytes: Uint8Array; field?: string };
  /** Asks for the result as the bytes of its JSON. */
  asJson?: boolean;
  /** The CPU time after which the worker gives the job up, and answers that it overran. */
  allowedMs?: number;
};

/** A thrown error loses its class between processes, so a refusal travels as data. */
export type Outcome =
  | { value: unknown }
  | (({ wrong: string; detail: InputDetail } | { tooLarge: string; detail: LimitDetail }) & { sentence?: string });

/** The answer to a job that is past its allowance, or the last words of a process that had to end for that. */
export const OVERRAN = "overran";

/** A worker's first message is "ready". `memoryMb` is what it holds once the job is over. */
export type Reply = { memoryMb: number } & ({ outcome: Outcome | typeof OVERRAN } | { error: unknown });

/** What V8 prints as it gives up, and so what the watchdog prints too. */
export const OUT_OF_MEMORY = "out of memory";

/** Where the watchdog writes a byte when a job turns out long. Only the job's own thread can send a message. */
export const LONG_JOB_FD = 4;
