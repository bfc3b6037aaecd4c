// How one kind's task and answer come from outside, and the pieces that several kinds share.
import { alphabetOf, GRAMMAR_FORMS } from "@stackroom/automata";
import type { AnswerOf, ExerciseKind, Language, TaskOf, Word } from "@stackroom/automata";
import { z } from "zod";
import { wordOver } from "./values.ts";

export type KindSchemas<Kind extends ExerciseKind> = {
  task: z.ZodType<TaskOf<Kind>> & z.core.$ZodTypeDiscriminable;
  /** The shapes of its answers. An answer is read without its task, so a field's name belongs to one shape only. */
  answers: (z.ZodType<AnswerOf<Kind>> & { shape: z.ZodRawShape })[];
  /** The values of the fields that an answer may leave out. */
  defaults?: Partial<AnswerOf<Kind>>;
};

export const form = z.enum(GRAMMAR_FORMS);
export const names = z.array(z.string());
export const symbol = z.object({ kind: z.enum(["variable", "terminal"]), name: z.string() });
export const derivation = z.array(z.array(symbol));

/** A word's text is split into symbols by the alphabet of its task's grammar or machine. */
export const withWordRead = <Given extends Language & { word: string | Word }>(
  task: Given,
): Omit<Given, "word"> & { word: Word } => ({ ...task, word: wordOver(alphabetOf(task), task.word) });
