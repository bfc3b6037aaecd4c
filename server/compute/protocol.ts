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
};

/** A thrown error loses its class between processes, so a refusal travels as data. */
export type Outcome =
  | { value: unknown }
  | (({ wrong: string; detail: InputDetail } | { tooLarge: string; detail: LimitDetail }) & { sentence?: string });

/** A worker's first message is "ready". `memoryMb` is what it holds once the job is over. */
export type Reply = { memoryMb: number } & ({ outcome: Outcome } | { error: unknown });

/** What V8 prints as it gives up, and so what the watchdog prints too. */
export const OUT_OF_MEMORY = "out of memory";
