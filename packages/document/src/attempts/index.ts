export { attemptText, fingerprintOf, startAttempt } from "./attempts.ts";
export type { AttemptKey } from "./attempts.ts";
