// The ways in which people write that a word is in a language, or is not.
import type { TestWord } from "./store.ts";

export type Expected = TestWord["expected"];

const IN = "(?:should |must )?(?:be )?accept(?:s|ed)?|yes|true|valid|in(?: l| the language)?|∈ ?l|[✓✔✅☑]\uFE0F?";
const OUT =
  "(?:should |must )?(?:be )?reject(?:s|ed)?|not accepted|no|false|invalid|out|not in(?: l| the language)?|∉(?: ?l)?|[✗✘❌✕✖☒]\uFE0F?";

export const EXPECTATION = `(?:${OUT}|${IN})`;

const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, "iu");
const [PLAIN_IN, PLAIN_OUT] = [whole(IN), whole(OUT)];
const [TERSE_IN, TERSE_OUT] = [whole("[1yt+∈]"), whole("[0nfx×−-]")];

export function expectationOf(text: string): Expected | undefined {
  return PLAIN_IN.test(text) ? "in" : PLAIN_OUT.test(text) ? "out" : undefined;
}

/** Also takes 1 and 0, y and n and the like, which are expectations only in a column of their own. */
export function columnExpectationOf(text: string): Expected | undefined {
  return expectationOf(text) ?? (TERSE_IN.test(text) ? "in" : TERSE_OUT.test(text) ? "out" : undefined);
}
