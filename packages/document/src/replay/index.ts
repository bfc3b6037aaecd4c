export { readCreditedSheet, type CreditedSheet, type CreditedText } from "./credited.ts";
export { Replay, type ReplayStep } from "./replay.ts";
export { readTake, TakeWriter, type Sender, type Take } from "./take.ts";
export { copyMarkOf, markAsCopied, workTouchedBy } from "./work.ts";
