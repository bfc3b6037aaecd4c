// Between an exercise and the draft that the editor shows.
import {
  inputAlphabetOf,
  printGrammar,
  printPda,
  printWord,
  readGrammar,
  readPda,
  readWord,
  terminalsOf,
  type Exercise,
  type Language,
  type Task,
} from "@stackroom/automata";
import { alphabetOf } from "../../_shared-tools/languages.ts";
import { BLANK_DRAFT, isSecret, sourceOf, type Draft } from "./draft.ts";

function languageOf(draft: Draft): Language | null {
  if (sourceOf(draft) === "pda") {
    const { pda } = readPda(draft.pda);
    return pda && { pda };
  }
  const { grammar } = readGrammar(draft.grammar);
  return grammar && { grammar };
}

const optional = (text: string): number | undefined => (text === "" ? undefined : Number(text));

function taskOf(draft: Draft, language: Language): Task {
  const { kind } = draft;
  if (kind === "write-grammar") return { kind, form: draft.form || undefined };
  if (kind === "build-pda") return { kind, deterministic: draft.deterministic, maxStates: optional(draft.maxStates) };
  if (kind === "give-words") {
    const counts = { inside: Number(draft.inside), outside: Number(draft.outside) };
    return { kind, ...counts, minLength: optional(draft.minLength), given: draft.isShown ? language : undefined };
  }
  if ("pda" in language) {
    return { kind: "trace-pda", ...language, word: readWord(draft.word, inputAlphabetOf(language.pda)) };
  }
  const { grammar } = language;
  if (kind === "convert-grammar") return { kind, grammar, form: draft.form || "cnf" };
  if (kind === "show-ambiguity") return { kind, grammar };
  if (kind === "name-sets") return { kind, grammar, set: draft.set };
  const word = readWord(draft.word, terminalsOf(grammar));
  return kind === "fill-cyk"
    ? { kind, grammar, word }
    : { kind: "derive-word", grammar, word, order: draft.order || undefined };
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
    task: taskOf(draft, language),
    reference: isSecret(draft) ? language : undefined,
  };
}

function languageIn({ task, reference }: Exercise): Language | undefined {
  if ("grammar" in task || "pda" in task) return task;
  return ("given" in task && task.given) || reference;
}

export function draftOf(exercise: Exercise): Draft {
  const { title, statement, hints, task } = exercise;
  const draft = { ...BLANK_DRAFT, title, statement, hints, kind: task.kind };
  const language = languageIn(exercise) ?? null;
  if (language && "grammar" in language) draft.grammar = printGrammar(language.grammar);
  else if (language) Object.assign(draft, { source: "pda", pda: printPda(language.pda) });
  if ("word" in task) draft.word = printWord(task.word, alphabetOf(language));
  if ("form" in task) draft.form = task.form ?? "";
  if ("order" in task) draft.order = task.order ?? "";
  if ("set" in task) draft.set = task.set;
  if (task.kind === "build-pda") {
    draft.deterministic = task.deterministic ?? false;
    draft.maxStates = String(task.maxStates ?? "");
  }
  if (task.kind === "give-words") {
    draft.isShown = task.given !== undefined;
    draft.inside = String(task.inside);
    draft.outside = String(task.outside);
    draft.minLength = String(task.minLength ?? "");
  }
  return draft;
}
