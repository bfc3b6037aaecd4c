import { expect, test } from "vitest";
import { z } from "zod";
import { exerciseSchema, languageSchema, sentenceOf, validate } from "../src/index.ts";

const form = z
  .object({
    maxAttempts: z.int().min(1).max(1_000),
    name: z.string().trim().min(1).max(40),
    newPassword: z.string().min(8),
    email: z.email(),
    classId: z.string().regex(/^\w+$/, "expected an id"),
    dueAt: z.int().min(0),
    seats: z.int().refine((seats) => seats % 2 === 0, "Seats come in pairs."),
    reference: languageSchema,
    exercise: exerciseSchema,
  })
  .partial();

const exercise = { title: "T", statement: "S", task: { kind: "write-grammar" } };

test.each([
  [{ maxAttempts: 1_001 }, "maxAttempts: expected at most 1,000.", "The number of attempts must be at most 1,000."],
  [{ maxAttempts: 0 }, "maxAttempts: expected at least 1.", "The number of attempts must be at least 1."],
  [{ maxAttempts: 1.5 }, "maxAttempts: expected int", "The number of attempts must be a whole number."],
  [{ maxAttempts: null }, "maxAttempts: expected number", "The number of attempts must be a number."],
  [{ maxAttempts: 1e30 }, "maxAttempts: expected at most", "The number of attempts is too large a number."],
  [{ name: "  " }, "name: expected at least 1 character.", "The name cannot be empty."],
  [{ name: "n".repeat(41) }, "name is past the limit of 40 characters.", "The name must have at most 40 characters."],
  [{ newPassword: "x" }, "newPassword: expected at least 8", "The new password must have at least 8 characters."],
  [{ email: "ada@uni" }, "email: expected an email address.", "The email address must look like name@example.edu."],
  [{ classId: "?" }, "classId: expected an id.", "This link is damaged. Check that it is complete."],
  [{ dueAt: -1 }, "dueAt: expected at least 0.", "The due time must be a date between 1970 and 9998."],
  [{ seats: 3 }, "seats: Seats come in pairs.", "Seats come in pairs."],
  [{ reference: { grammar: "→ y" } }, "reference.grammar, line 1", /^The grammar, line 1, column 1: This rule has no/],
  [
    { exercise: { ...exercise, hints: ["", "h".repeat(2_001)] } },
    "exercise.hints[1] is past the limit",
    "Hint 2 must have at most 2,000 characters.",
  ],
  [
    { exercise: { ...exercise, task: { kind: "give-words", inside: 21, outside: 0 } } },
    "exercise.task.inside: expected at most 20.",
    "The number of words in the language must be at most 20.",
  ],
])("a script learns where and why, and a person reads a sentence: case %#", async (input, message, sentence) => {
  const error = await (async () => validate(form, input))().catch((error) => error);
  expect(error.message).toContain(message);
  expect(sentenceOf(error)).toMatch(sentence);
});
