// An exercise and an answer, as they come from outside. Grammars, machines and words may be models or text.
import { alphabetOf, GRAMMAR_FORMS, LimitError } from "@stackroom/automata";
import type { Answer, Exercise, Task } from "@stackroom/automata";
import { z } from "zod";
import { jsonOf } from "./json.ts";
import { grammar, language, pda, word, wordOver } from "./values.ts";

/** Exercises and answers are written by hand and kept, so they get far less room than an operation's input. */
const LIMITS = {
  jsonCharacters: 300_000,
  title: 200,
  statement: 20_000,
  hints: 10,
  hint: 2_000,
  wordsWanted: 20,
  wordsGiven: 100,
  minLength: 100,
};

/** Measures the input before anything reads it. */
function small<Schema extends z.ZodType>(what: string, schema: Schema): z.ZodType<z.output<Schema>, z.input<Schema>> {
  const measured = z.unknown().transform((input) => {
    if (jsonOf(what, input).length <= LIMITS.jsonCharacters) return input;
    const limit = LIMITS.jsonCharacters.toLocaleString("en-US");
    throw new LimitError(
      `${what} is past the limit of ${limit} characters of JSON. Shorten it.`,
      LIMITS.jsonCharacters,
    );
  });
  return measured.pipe(schema as z.ZodType) as never;
}

const form = z.enum(GRAMMAR_FORMS);
const upTo = (most: number) => z.int().min(0).max(most);
const kind = <Kind extends Task["kind"], Shape extends z.ZodRawShape>(name: Kind, shape: Shape) =>
  z.object({ kind: z.literal(name), ...shape });

const task = z
  .discriminatedUnion("kind", [
    kind("write-grammar", { form: form.optional() }),
    kind("build-pda", { deterministic: z.boolean().optional(), maxStates: z.int().min(1).optional() }),
    kind("convert-grammar", { grammar, form }),
    kind("give-words", {
      given: language.optional(),
      inside: upTo(LIMITS.wordsWanted),
      outside: upTo(LIMITS.wordsWanted),
      minLength: upTo(LIMITS.minLength).optional(),
    }),
    kind("derive-word", { grammar, word, order: z.enum(["leftmost", "rightmost"]).optional() }),
    kind("show-ambiguity", { grammar }),
    kind("fill-cyk", { grammar, word }),
    kind("trace-pda", { pda, word }),
    kind("name-sets", { grammar, set: z.enum(["nullable", "useless", "unit-pairs"]) }),
  ])
  .transform((given): Task => {
    if (!("word" in given)) return given;
    const alphabet = alphabetOf(given);
    return { ...given, word: wordOver(alphabet, given.word) };
  });

export const exerciseSchema = small(
  "The exercise",
  z
    .object({
      title: z.string().trim().min(1, "an exercise needs a title").max(LIMITS.title),
      statement: z.string().max(LIMITS.statement),
      hints: z.array(z.string().max(LIMITS.hint)).max(LIMITS.hints).default([]),
      task,
      reference: language.optional(),
    })
    .transform((exercise): Exercise => exercise),
);

const names = z.array(z.string());
const words = z.array(word).max(LIMITS.wordsGiven);
const derivation = z.array(z.array(z.object({ kind: z.enum(["variable", "terminal"]), name: z.string() })));

const SHAPES =
  "expected one of {grammar}, {pda}, {inside, outside}, {derivation}, {derivations}, {cells}, {trace}, {variables} and {pairs}";

// One object rather than a union, so that an error names the field that is wrong.
const answerFields = z.object(
  {
    grammar,
    pda,
    inside: words,
    outside: words,
    derivation,
    derivations: z.tuple([derivation, derivation], { error: "expected two derivations" }),
    cells: z.array(z.object({ from: z.int(), to: z.int(), variables: names })),
    trace: z.array(z.object({ state: z.string(), position: z.int().min(0), stack: names })),
    variables: names,
    pairs: z.array(z.tuple([z.string(), z.string()], { error: "expected a pair of names" })),
  },
  { error: SHAPES },
);

export const answerSchema = small(
  "The answer",
  answerFields
    .partial()
    .transform(({ inside, outside, ...others }) => [
      ...(inside || outside ? [{ inside: inside ?? [], outside: outside ?? [] }] : []),
      ...Object.entries(others).flatMap(([key, value]) => (value ? [{ [key]: value }] : [])),
    ])
    .refine((answers) => answers.length === 1, SHAPES)
    .transform(([answer]) => answer as Answer),
);

export type ExerciseInput = z.input<typeof exerciseSchema>;
export type AnswerInput = z.input<typeof answerSchema>;
