import type { Grammar, GrammarSymbol, Word } from "../grammar/model.ts";
import type { Language } from "../language/index.ts";
import type { Configuration, Pda } from "../pda/model.ts";
import type { MistakeCode } from "./wording.ts";

/** A form that a grammar may be asked to have. */
export const GRAMMAR_FORMS = [
  "no-epsilon",
  "no-unit",
  "no-useless",
  "clean",
  "cnf",
  "gnf",
  "no-left-recursion",
  "left-factored",
] as const;
export type GrammarForm = (typeof GRAMMAR_FORMS)[number];

/** What a student is asked to do. All of it may be shown to them. */
export type Task =
  | { kind: "write-grammar"; form?: GrammarForm }
  | { kind: "build-pda"; deterministic?: boolean; maxStates?: number }
  | { kind: "convert-grammar"; grammar: Grammar; form: GrammarForm }
  /** Without `given`, the statement describes the language and the reference decides it. */
  | { kind: "give-words"; given?: Language; inside: number; outside: number; minLength?: number }
  | { kind: "derive-word"; grammar: Grammar; word: Word; order?: "leftmost" | "rightmost" }
  | { kind: "show-ambiguity"; grammar: Grammar }
  | { kind: "fill-cyk"; grammar: Grammar; word: Word }
  | { kind: "trace-pda"; pda: Pda; word: Word }
  | { kind: "name-sets"; grammar: Grammar; set: "nullable" | "useless" | "unit-pairs" };

export type TaskOf<Kind extends Task["kind"]> = Extract<Task, { kind: Kind }>;

/** The title of each kind of task. */
export const EXERCISE_KINDS: Readonly<Record<Task["kind"], string>> = {
  "write-grammar": "Write a grammar",
  "build-pda": "Build a PDA",
  "convert-grammar": "Convert a grammar",
  "give-words": "Give words",
  "derive-word": "Derive a word",
  "show-ambiguity": "Show ambiguity",
  "fill-cyk": "Fill a CYK table",
  "trace-pda": "Trace a run",
  "name-sets": "Name a set",
};

/** `statement` and `hints` are Markdown with mathematics. */
export type PublicExercise = { title: string; statement: string; hints: string[]; task: Task };

/** `reference` is the secret language of a task that does not show one. */
export type Exercise = PublicExercise & { reference?: Language };

/** What a student may see. The fields are picked, so that nothing else that the object carries gets through. */
export function withoutSolution({ title, statement, hints, task }: Exercise): PublicExercise {
  return { title, statement, hints, task };
}

/** The sentential forms of a derivation, from the start variable on. */
export type Derivation = GrammarSymbol[][];

/** One shape for each kind of task, in their order; the first serves `convert-grammar` too. */
export type Answer =
  | { grammar: Grammar }
  | { pda: Pda }
  /** A word may be given as its text, since a student may not know the alphabet that splits it. */
  | { inside: (Word | string)[]; outside: (Word | string)[] }
  | { derivation: Derivation }
  | { derivations: [Derivation, Derivation] }
  /** A cell spans the word from `from` up to, but without, `to`. One that is left out is empty. */
  | { cells: { from: number; to: number; variables: string[] }[] }
  /** An accepting run, from the first configuration on. */
  | { trace: Configuration[] }
  | { variables: string[] }
  | { pairs: [string, string][] };

/**
 * `proved` and `tested` are right answers about a language: with a proof, or on every word up to a length. `right` is
 * any other right answer. `not-judged` is for an answer that only a person can mark, and is not `correct`.
 */
export type VerdictCode = "proved" | "tested" | "right" | "wrong" | "not-judged";

/** `code` is that of the mistake that the fault is a case of. */
export type Fault = { index: number; reason: string; code: string };

export type Verdict = {
  correct: boolean;
  code: VerdictCode;
  /** `explanation` is the feedback without its opening "Right.", and `length` is how far a `tested` answer agrees. */
  params: { explanation: string; length?: number };
  /** Sentences for the student. */
  feedback: string;
  /** For a right answer that could not be proved: it agrees on every word up to this length. */
  checkedUpTo: number | null;
  /** A shortest word that the answer lacks, and one that it has wrongly. */
  missing: Word | null;
  extra: Word | null;
  /**
   * What is wrong, by index into the answer's own list: its rules, transitions, forms, cells or configurations. Where
   * an answer has two lists, of words or of forms, the second is counted on from the first.
   */
  faults: Fault[];
  /** For a wrong answer, a phrase that is equal for all who err alike, and follows "7 groups": "miss ε". */
  mistake: string | null;
  /** The same mistake, for code to act on. */
  mistakeCode: MistakeCode | null;
};

/** Releases 0.1.0 and 0.2.0 stored verdicts without codes. `upgradeVerdict` adds them. */
export type StoredVerdict =
  Verdict | (Omit<Verdict, "code" | "params" | "faults" | "mistakeCode"> & { faults: Omit<Fault, "code">[] });
