// What a person is in the middle of on the canvas, and the commands that the pointer, keys and toolbars share.
import type { Drawing, Machine, Point } from "@stackroom/document";
import { replaceEqualDeep } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { useWorkspace } from "../../_workspace/context.ts";
import { useKeptDrafts } from "../kept-drafts.ts";
import { draftOf, hasStates, NEW_TRANSITION, type Draft } from "./drafts.ts";
import { editsOf, type Edits, type Places } from "./edits.ts";
import { useDrawing } from "./use-drawing.ts";

export type Editor = {
  machine: Machine;
  /** With the drag or the new transition that is under way. */
  drawing: Drawing;
  edits: Edits;
  selection: string[];
  select: (ids: string[]) => void;
  /** Whether a press adds to the selection, as with Shift, which a touch screen lacks. */
  selecting: boolean;
  setSelecting: (selecting: boolean) => void;
  /** Shows states at these places until the document has caught up. */
  preview: (places: Places | null) => void;
  /** The state from which a new transition starts, while its end is being chosen. */
  source: string | null;
  startConnecting: (from: string | null) => void;
  /** Asks for the label of a transition to a state, or to a new one at a point. */
  connect: (from: string, target: string | Point) => void;
  /** What the form shows: the part that was opened last, or else one with text left from earlier. */
  draft: Draft | null;
  /** Whether this person has just asked for the form, and whether it holds any typing. */
  isOpened: boolean;
  isTouched: boolean;
  type: (text: string) => void;
  /** Typing has ended on something that cannot be saved. */
  leaveDraft: () => void;
  edit: (id: string) => void;
  closeDraft: () => void;
  addState: (position: Point) => void;
  toggleAccepting: (ids: string[]) => void;
};

function withPreviews(machine: Machine, places: Places | null, draft: Draft | null): Machine {
  const states = machine.states.map((state) => {
    const position = places?.get(state.id);
    return position ? { ...state, position } : state;
  });
  if (draft?.kind !== "transition" || !hasStates(machine, draft.from, draft.to)) return { ...machine, states };
  const pending = { id: draft.id, from: draft.from, to: draft.to, move: { read: [], pop: [], push: [] } };
  return { ...machine, states, transitions: [...machine.transitions, pending] };
}

/** Keeps a value's identity for as long as it is equal. */
function useSteady<Value>(value: Value): Value {
  const [steady, setSteady] = useState(value);
  const next = replaceEqualDeep(steady, value);
  if (next !== steady) setSteady(next);
  return next;
}

export function useEditor(sheetId: string, machine: Machine): Editor {
  const { doc, undoManager, canEdit } = useWorkspace();
  const edits = useMemo(() => editsOf({ doc, undoManager }, sheetId), [doc, undoManager, sheetId]);
  const [chosen, select] = useState<string[]>([]);
  const [selecting, setSelecting] = useState(false);
  const [places, preview] = useState<Places | null>(null);
  const [source, startConnecting] = useState<string | null>(null);
  const [opened, setOpened] = useState<Draft | null>(null);
  const kept = useKeptDrafts(sheetId);
  const draft = (opened ? (kept.find(opened.id) ?? opened) : kept.all[0]) ?? null;

  const shown = useSteady(useMemo(() => withPreviews(machine, places, draft), [machine, places, draft]));
  const drawing = useDrawing(shown);
  const present = useMemo(() => new Set([...machine.states, ...machine.transitions].map(({ id }) => id)), [machine]);
  const selection = useSteady(chosen.filter((id) => canEdit && present.has(id)));

  function open(next: Draft | undefined): void {
    const left = next && kept.find(next.id);
    // There is one new transition at a time, so a label left from another goes to this one.
    if (left) kept.keep({ ...next, text: left.text });
    setOpened(next ?? null);
  }

  return {
    machine,
    drawing,
    edits,
    selection,
    select,
    selecting,
    setSelecting,
    preview,
    source: source !== null && present.has(source) ? source : null,
    startConnecting,
    draft,
    edit: (id) => open(draftOf(machine, id)),
    isOpened: opened !== null,
    isTouched: !!draft && !!kept.find(draft.id),
    type(text) {
      setOpened({ ...draft!, text });
      kept.keep({ ...draft!, text });
    },
    leaveDraft: kept.leave,
    closeDraft() {
      setOpened(null);
      if (draft) kept.forget(draft.id);
    },
    connect(from, target) {
      const to = typeof target === "string" ? target : edits.addState(target);
      startConnecting(null);
      select([]);
      if (to) open({ kind: "transition", id: NEW_TRANSITION, text: "", from, to });
    },
    addState(position) {
      const id = edits.addState(position);
      if (id) select([id]);
    },
    toggleAccepting(ids) {
      const turnOn = machine.states.some((state) => ids.includes(state.id) && !state.accepting);
      edits.setAccepting(ids, turnOn);
    },
  };
}
