import type { Point } from "@stackroom/document";
import type { KeyboardEvent } from "react";
import { partsOf } from "./places.ts";
import type { Editor } from "./use-editor.ts";

const NUDGE = 10;
const DIRECTIONS = new Map<string, Point>([
  ["arrowleft", { x: -1, y: 0 }],
  ["arrowright", { x: 1, y: 0 }],
  ["arrowup", { x: 0, y: -1 }],
  ["arrowdown", { x: 0, y: 1 }],
]);

export const KEYS_HELP =
  "Tab goes through the transitions and states. Space selects, Enter edits, the arrow keys move and Delete removes. " +
  "N adds a state, S makes it the start, A makes it accepting, and T starts a transition, which Enter on a state ends.";

/** What a key would do now, if anything. Keys act on the selection, or on a focused part outside it. */
export function commandOf(event: KeyboardEvent, editor: Editor, addState: () => void): (() => void) | undefined {
  const { selection, select, source, edits } = editor;
  const key = event.key.toLowerCase();
  if (event.ctrlKey || event.metaKey || event.altKey) {
    return key === "a" && !event.altKey ? () => select(partsOf(editor.drawing).map(({ id }) => id)) : undefined;
  }
  const focused = (event.target as SVGElement).dataset.part;
  const ids = focused === undefined || selection.includes(focused) ? selection : [focused];
  const states = editor.machine.states.filter(({ id }) => ids.includes(id));
  const state = ids.length === 1 ? states[0]?.id : undefined;

  if (key === "n") return addState;
  if (key === "escape") return () => (source === null ? select([]) : editor.startConnecting(null));
  if (ids.length === 0) return undefined;
  if (key === "delete" || key === "backspace") return () => edits.remove(ids);
  if (key === "a") return () => editor.toggleAccepting(ids);
  if (key === "s" && state) return () => edits.makeStart(state);
  if (key === "t" && state) return () => editor.startConnecting(state);
  if ((key === "enter" || key === " ") && source !== null && state) return () => editor.connect(source, state);
  if ((key === "enter" || key === "f2") && ids.length === 1) return () => editor.edit(ids[0]!);
  if (key === " ") return () => select(event.shiftKey ? [...new Set([...selection, ...ids])] : ids);

  const direction = DIRECTIONS.get(key);
  if (!direction) return undefined;
  const length = event.shiftKey ? 5 * NUDGE : NUDGE;
  const nudged = ({ x, y }: Point): Point => ({ x: x + length * direction.x, y: y + length * direction.y });
  return () => edits.move(new Map(states.map(({ id, position }) => [id, nudged(position)])), event.repeat);
}
