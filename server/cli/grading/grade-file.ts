// One submission's verdict, by the checker that the classroom uses. It runs in a worker thread.
import { checkAnswer, type GrammarForm, type Language, type Task, type Word } from "@stackroom/automata";
import { languageOf } from "../language.ts";
import { readSubject, type ReadFlags } from "../subject.ts";

export const VERDICTS = ["proved", "agrees", "wrong", "unreadable", "undecided"] as const;

export type Grade = {
  verdict: (typeof VERDICTS)[number];
  /** For `agrees`: every word up to this length was compared. */
  checkedUpTo: number | null;
  /** A shortest word that the answer lacks, and one that it has wrongly. */
  missing: Word | null;
  extra: Word | null;
  feedback: string;
  /** The reader's warnings, which may explain a verdict. */
  remarks: string[];
};

export type Demands = { kind?: "grammar" | "pda"; form?: GrammarForm; deterministic?: boolean };
type Input = { name: string; base64: string; reference: Language; demands: Demands; reading: ReadFlags };

export function plainGrade(verdict: Grade["verdict"], feedback: string): Grade {
  return { verdict, checkedUpTo: null, missing: null, extra: null, feedback, remarks: [] };
}

export function gradeFile({ name, base64, reference, demands, reading }: Input): Grade {
  const { kind, form, deterministic } = demands;
  const { subject, remarks } = readSubject(name, Buffer.from(base64, "base64"), reading);
  const isMachine = "pda" in subject;
  if (kind && isMachine !== (kind === "pda")) {
    const feedback = isMachine ? "This is a PDA, and a grammar is wanted." : "This is a grammar, and a PDA is wanted.";
    return { ...plainGrade("wrong", feedback), remarks };
  }
  const task: Task = isMachine ? { kind: "build-pda", deterministic } : { kind: "write-grammar", form };
  const exercise = { title: name, statement: "", hints: [], task, reference };
  const { correct, checkedUpTo, missing, extra, feedback } = checkAnswer(exercise, languageOf(subject));
  const verdict = !correct ? "wrong" : checkedUpTo === null ? "proved" : "agrees";
  return { verdict, checkedUpTo, missing, extra, feedback, remarks };
}
