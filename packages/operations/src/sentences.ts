// What is wrong with an input, as a page says it: by the field's name on the form, and without its place in the JSON.
import type { InputDetail } from "@stackroom/automata";
import type { z } from "zod";

type Issue = z.core.$ZodIssue;

/** The fields whose key is not what people call them. Any other is its key in words: `newPassword` is "new password". */
const NAMES: Record<string, string> = {
  base64: "file",
  email: "email address",
  hints: "list of hints",
  input: "word",
  inputs: "list of words",
  inside: "number of words in the language",
  maxAttempts: "number of attempts",
  maxStates: "limit on states",
  minLength: "least length of a word",
  outside: "number of words outside the language",
  pda: "machine",
  seconds: "timer, in seconds,",
  size: "group size",
};

/** What one of a list is called, where that is not the list's key without its "s". */
const MEMBERS: Record<string, string> = { inputs: "word", inside: "word", outside: "word" };

export const figure = (count: number | bigint): string => count.toLocaleString("en-US");

const inWords = (key: string): string => key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function subjectOf(path: PropertyKey[]): string {
  const key = path.findLast((step) => typeof step === "string");
  if (key === undefined) return "What was sent";
  const index = path[path.lastIndexOf(key) + 1];
  if (typeof index !== "number") return `The ${NAMES[key] ?? inWords(key)}`;
  const member = MEMBERS[key] ?? inWords(key).replace(/s$/, "");
  return `${member[0]!.toUpperCase()}${member.slice(1)} ${index + 1}`;
}

/** "at most 20", for an issue about a size. */
export function boundOf(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall): string {
  if (issue.code === "too_big") return `${issue.inclusive ? "at most" : "less than"} ${figure(issue.maximum)}`;
  return `${issue.inclusive ? "at least" : "more than"} ${figure(issue.minimum)}`;
}

function predicateOf(issue: Issue): string {
  if (issue.code === "too_big" || issue.code === "too_small") {
    if (issue.origin === "int") return "is too large a number";
    if (issue.origin !== "string" && issue.origin !== "array") return `must be ${boundOf(issue)}`;
    if (issue.code === "too_small" && issue.minimum === 1) return "cannot be empty";
    return `must have ${boundOf(issue)} ${issue.origin === "string" ? "characters" : "entries"}`;
  }
  if (issue.code === "invalid_format" && issue.format === "email") return "must look like name@example.edu";
  if (issue.code === "invalid_type" && issue.expected === "int") return "must be a whole number";
  if (issue.code === "invalid_type" && issue.expected === "number") return "must be a number";
  return "is missing, or is not in a form that Stackroom can read";
}

/** A caller's schema may bring a whole sentence as its message, and zod's issue shows that in no other way. */
export const isSentence = (message: string): boolean => /^\p{Lu}.*\.$/su.test(message);

/** An `InputError` on its way through zod, as the issue that `placed` made of it. */
export type PlacedError = { isOfField: boolean; detail: InputDetail };

export const placedErrorOf = (issue: Issue): PlacedError | undefined =>
  issue.code === "custom" ? issue.params?.placedError : undefined;

export function sentenceFor(issue: Issue): string {
  const { path, message } = issue;
  const key = String(path.at(-1));
  const inner = placedErrorOf(issue);
  if (inner) return subjectOf(path) + (inner.isOfField ? "’s " : "") + message;
  if (isSentence(message)) return message;
  // People never type these: they come from a page's address.
  if (/^(id|token)$|Id$/.test(key)) return "This link is damaged. Check that it is complete.";
  // A time travels as milliseconds, which would mean nothing to whoever picked it.
  if (key === "dueAt") return "The due time must be a date between 1970 and 9998.";
  return `${subjectOf(path)} ${predicateOf(issue)}.`;
}

/** Gives the error a second wording, for a page to show. Its message stays the one for scripts. */
export const withSentence = <Refusal extends Error>(error: Refusal, sentence: string | undefined): Refusal =>
  Object.assign(error, { sentence });

/** The wording for people that `validate` gave this error, if it did. */
export const sentenceOf = (error: unknown): string | undefined =>
  error instanceof Error && "sentence" in error && typeof error.sentence === "string" ? error.sentence : undefined;
