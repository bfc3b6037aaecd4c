export { attemptBasis, attemptText, fingerprintOf, setAttemptBasis, startAttempt } from "./attempts.ts";
export type { AttemptKey } from "./attempts.ts";
