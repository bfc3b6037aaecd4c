// Between an exercise and the draft that the editor shows.
import { printGrammar, printPda, readGrammar, readPda, type Exercise, type Language } from "@stackroom/automata";
import { viewOf } from "../registry.ts";
import { BLANK_DRAFT, type Draft } from "./draft.ts";
import type { Settings } from "./form.ts";

/** The settings of the draft's kind. One that has not been touched is blank. */
export function settingsIn(draft: Draft): Settings {
  const blank = Object.entries(viewOf(draft).form.blank);
  return Object.fromEntries(blank.map(([name, value]) => [name, (draft[name] as typeof value | undefined) ?? value]));
}

export const takesEitherSource = (draft: Draft): boolean => viewOf(draft).form.source === "either";

/** Whether students must not see the grammar or machine. */
export const isSecret = (draft: Draft): boolean => viewOf(draft).form.isSecret?.(settingsIn(draft)) ?? false;

export function sourceOf(draft: Draft): Draft["source"] {
  const { source } = viewOf(draft).form;
  return source === "either" ? draft.source : source;
}

function languageOf(draft: Draft): Language | null {
  if (sourceOf(draft) === "pda") {
    const { pda } = readPda(draft.pda);
    return pda && { pda };
  }
  const { grammar } = readGrammar(draft.grammar);
  return grammar && { grammar };
}

/** Throws an error that tells the author what the draft still lacks. */
export function exerciseOf(draft: Draft): Exercise {
  const source = sourceOf(draft);
  const noun = source === "pda" ? "machine" : "grammar";
  const [title, statement] = [draft.title.trim(), draft.statement.trim()];
  if (!title) throw new Error("Give the exercise a title.");
  if (!statement) throw new Error("Write a statement, which tells students what to do.");
  if (!draft[source].trim()) throw new Error(`Write the ${noun}.`);
  const language = languageOf(draft);
  if (!language) throw new Error(`Mend the error in the ${noun}.`);
  return {
    title,
    statement,
    hints: draft.hints.filter((hint) => hint.trim()),
    task: viewOf(draft).form.taskOf(settingsIn(draft), language),
    reference: isSecret(draft) ? language : undefined,
  };
}

function textOf(language: Language): Partial<Draft> {
  return "pda" in language
    ? { source: "pda", pda: printPda(language.pda) }
    : { grammar: printGrammar(language.grammar) };
}

export function draftOf({ title, statement, hints, task, reference }: Exercise): Draft {
  const { given, form } = viewOf(task);
  const language = given(task).language ?? reference;
  const texts = language && textOf(language);
  return { ...BLANK_DRAFT, ...form.settingsOf(task), ...texts, title, statement, hints, kind: task.kind };
}
