// An exercise as its author types it. Every kind's fields are kept, so that trying another kind loses nothing.
import type { GrammarForm, Task } from "@stackroom/automata";
import { stored } from "../../_client/stored.ts";
import { toast } from "../../_ui/toast.tsx";

export type Draft = {
  title: string;
  statement: string;
  hints: string[];
  kind: Task["kind"];
  /** Which of the two texts gives the language, for the kinds that take either. */
  source: "grammar" | "pda";
  grammar: string;
  pda: string;
  word: string;
  form: GrammarForm | "";
  order: "leftmost" | "rightmost" | "";
  set: Extract<Task, { kind: "name-sets" }>["set"];
  deterministic: boolean;
  isShown: boolean;
  maxStates: string;
  inside: string;
  outside: string;
  minLength: string;
  /** The lesson that it was begun from, and is added to when it is saved. */
  lesson: { classId: string; lessonId: string } | null;
};

export const BLANK_DRAFT: Draft = {
  title: "",
  statement: "",
  hints: [],
  kind: "write-grammar",
  source: "grammar",
  grammar: "",
  pda: "",
  word: "",
  form: "",
  order: "",
  set: "nullable",
  deterministic: false,
  isShown: true,
  maxStates: "",
  inside: "2",
  outside: "2",
  minLength: "",
  lesson: null,
};

/** The unsaved work that this browser keeps, by exercise, newest first. */
export const exerciseDrafts = stored("exercise-drafts", (found) =>
  (Array.isArray(found) ? found : [])
    .filter((entry) => typeof entry?.[0] === "string")
    .map(([id, draft]): [id: string, draft: Draft] => [id, { ...BLANK_DRAFT, ...draft }]),
);

export const findDraft = (id: string): Draft | undefined => new Map(exerciseDrafts.get()).get(id);

/** `null` forgets the draft. */
export function keepDraft(id: string, draft: Draft | null): void {
  const others = exerciseDrafts.get().filter(([other]) => other !== id);
  exerciseDrafts.set(draft ? [[id, draft], ...others] : others);
}

export const exercisePath = (id: string): string => `/teach/exercises/${id}`;

/** Stands for an exercise's id until it is saved. */
export const newDraftId = (): string => `draft-${Math.random().toString(36).slice(2)}`;
export const isDraftId = (id: string): boolean => id.startsWith("draft-");

/** Keeps a new draft, and gives the path of its editor. */
export function startDraft(content: Partial<Draft>): string {
  const id = newDraftId();
  keepDraft(id, { ...BLANK_DRAFT, ...content });
  return exercisePath(id);
}

export function discardDraft(id: string, draft: Draft): void {
  keepDraft(id, null);
  toast("Discarded what was not saved.", { label: "Undo", run: () => keepDraft(id, draft) });
}

export const takesEitherSource = ({ kind }: Draft): boolean =>
  kind === "write-grammar" || kind === "build-pda" || kind === "give-words";

/** Whether students must not see the grammar or machine. */
export const isSecret = (draft: Draft): boolean =>
  draft.kind === "give-words" ? !draft.isShown : takesEitherSource(draft);

export function sourceOf(draft: Draft): Draft["source"] {
  if (takesEitherSource(draft)) return draft.source;
  return draft.kind === "trace-pda" ? "pda" : "grammar";
}
