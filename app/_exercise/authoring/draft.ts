// An exercise as its author types it. Every kind's fields are kept, so that trying another kind loses nothing.
import type { GrammarForm, Task } from "@stackroom/automata";
import { draftsOf } from "../../_client/drafts.ts";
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

/** The unsaved work that this browser keeps, by exercise. */
const drafts = draftsOf("exercise", (found): Draft => ({ ...BLANK_DRAFT, ...(found as Partial<Draft>) }));
export const { all: exerciseDrafts, find: findDraft, keep: keepDraft } = drafts;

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
