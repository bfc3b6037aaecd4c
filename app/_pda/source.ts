// What a machine means to this person just now. The document holds only what could be read, so a text or a label with
// an error is in this browser alone, and the document's machine is then not the one that they see.
import type { Convention, Pda } from "@stackroom/automata";
import { onlyMovesStates, pdaOf, readMachine, type Machine } from "@stackroom/document";
import { replaceEqualDeep } from "@tanstack/react-query";
import { useMemo } from "react";
import type * as Y from "yjs";
import { draftId } from "../_client/drafts.ts";
import { invalid, reading, type Source } from "../_results/source.ts";
import { useWatched, type Watched } from "../_results/watched.ts";
import { useWorkspace, type SheetPlace } from "../_workspace/context.ts";
import { draftOf, hasStates, problemOf, type Draft } from "./canvas/drafts.ts";
import { chosenView } from "./chosen-view.ts";
import { draftInHand, labelDrafts } from "./kept-drafts.ts";
import { keepText, openedText, textDrafts, textInHand } from "./text/kept-texts.ts";

/** A machine without its positions, so that a drag recomputes nothing. The ids are at the indices of the PDA's parts. */
export type Outline = { pda: Pda; convention: Convention; stateIds: string[]; transitionIds: string[] };

export const TEXT_SET_ASIDE = "Your text has an error, so its changes are not in the machine.";
export const LABEL_SET_ASIDE = "A label or name that you typed is not in the machine.";

const NO_STATE = { remedy: "Add a state first", hint: "Add a state to begin." };
const NO_START = { remedy: "Choose a start state first", hint: "Choose a start state first." };
const ERROR = {
  remedy: "Mend the error in the machine first",
  label: "What you typed has an error. This is about the machine as it was before.",
};

function outlineOf(machine: Machine): Outline | null {
  const { convention, states, transitions } = machine;
  const pda = pdaOf(machine);
  return (
    pda && { pda, convention, stateIds: states.map(({ id }) => id), transitionIds: transitions.map(({ id }) => id) }
  );
}

/** A new transition that merely waits to be added is no part of the machine, nor is a draft of a deleted part. */
function standsInTheWay(machine: Machine, draft: Draft): boolean {
  if (draft.kind === "transition")
    return hasStates(machine, draft.from, draft.to) && problemOf(machine, draft) !== null;
  const part = draftOf(machine, draft.id);
  return part !== undefined && part.text !== draft.text;
}

/**
 * The drafts of the view that this person has chosen count, also while they are on another sheet. By choosing another
 * view they set a draft aside, and a bar beneath that view says so.
 */
function sourceOf(place: SheetPlace, sheetId: string, machine: Machine, outline: Outline | null): Source<Outline> {
  const key = draftId(place.id, sheetId);
  const kept = place.canEdit ? textDrafts.find(key) : undefined;
  const editor = textInHand(key).get();
  const faultyText = kept && kept.text !== kept.saved ? kept.text : editor === "faulty" ? "" : undefined;
  const labels = (place.canEdit && labelDrafts.find(key)) || [];
  const hasFaultyLabel = labels.some((draft) => draft.id !== draftInHand(key).get() && standsInTheWay(machine, draft));
  const view = chosenView(sheetId).get() ?? (faultyText === undefined ? "diagram" : "text");
  const { hint, remedy } = machine.states.length > 0 ? NO_START : NO_STATE;

  if (view === "text" && faultyText !== undefined) return invalid(outline, { ...ERROR, hint, text: faultyText });
  if (view !== "text" && hasFaultyLabel) return invalid(outline, { ...ERROR, hint });
  if (!outline) return { status: "empty", hint, remedy };
  if (editor === "unread") return reading(outline);
  const caveat = faultyText !== undefined ? TEXT_SET_ASIDE : hasFaultyLabel ? LABEL_SET_ASIDE : undefined;
  return { status: "ready", model: outline, caveat };
}

export function machineSource(place: SheetPlace, sheetId: string): Watched<Source<Outline>> {
  const { doc } = place;
  const key = draftId(place.id, sheetId);
  const stores = [textDrafts.all, labelDrafts.all, textInHand(key), draftInHand(key), chosenView(sheetId)];
  let outline: Outline | null = null;
  let known: { source: Source<Outline>; state: string } | undefined;
  return {
    get() {
      const [machine, before] = [readMachine(doc, sheetId), outline];
      outline = replaceEqualDeep(outline, outlineOf(machine));
      const source = sourceOf(place, sheetId, machine, outline);
      const state = JSON.stringify({ ...source, model: null, last: null });
      if (!known || outline !== before || state !== known.state) known = { source, state };
      return known.source;
    },
    subscribe(notify) {
      const stops = stores.map((store) => store.subscribe(notify));
      const onUpdate = (_update: Uint8Array, _origin: unknown, _doc: Y.Doc, transaction: Y.Transaction): void =>
        void (onlyMovesStates(transaction) || notify());
      doc.on("update", onUpdate);
      return () => {
        doc.off("update", onUpdate);
        for (const stop of stops) stop();
      };
    },
  };
}

export function useMachine(sheetId: string): Source<Outline> {
  const { id, doc, canEdit } = useWorkspace();
  return useWatched(useMemo(() => machineSource({ id, doc, canEdit }, sheetId), [id, doc, canEdit, sheetId]));
}

/** Text reaches the machine after a pause. What acts on the machine at this instant cannot wait for that. */
export function settledMachine(place: SheetPlace, sheetId: string): Source<Outline> {
  const editor = textInHand(draftId(place.id, sheetId));
  const text = editor.get() && place.canEdit ? openedText(place.doc, sheetId) : undefined;
  if (text) {
    text.save();
    keepText(place, sheetId);
    editor.set(text.isSaved ? null : "faulty");
  }
  return machineSource(place, sheetId).get();
}

/** Whether an answer about `asked` is about this very machine, so that its indices fit the outline's ids. */
export const isAbout = ({ pda }: Outline, asked: Pda): boolean => replaceEqualDeep(pda, asked) === pda;
