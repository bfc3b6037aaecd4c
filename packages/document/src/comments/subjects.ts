import { displayName, printLabel } from "@stackroom/automata";
import type * as Y from "yjs";
import { readMachine } from "../machine/read.ts";
import { textOf } from "../sheets.ts";
import { rulesIn, type PlacedRule } from "./anchors.ts";

/** Something on a sheet that a thread can be about, as it is now. */
export type Topic = ({ kind: "rule" } & PlacedRule) | { kind: "state" | "transition"; id: string; label: string };

/** A grammar's rules, or a machine's states and transitions. A text with an error has none. */
export function readTopics(doc: Y.Doc, sheetId: string): Topic[] {
  const text = textOf(doc, sheetId);
  if (text) return (rulesIn(text) ?? []).map((rule) => ({ kind: "rule", ...rule }));
  const { states, transitions, convention } = readMachine(doc, sheetId);
  const names = new Map(states.map(({ id, name }) => [id, displayName(name)]));
  return [
    ...states.map(({ id }): Topic => ({ kind: "state", id, label: names.get(id)! })),
    ...transitions.map(({ id, from, to, move }): Topic => {
      return {
        kind: "transition",
        id,
        label: `${names.get(from)} to ${names.get(to)}: ${printLabel(move, convention)}`,
      };
    }),
  ];
}
