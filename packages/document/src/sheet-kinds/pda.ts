import { conventionOf, displayName, printLabel, readPda, type Convention, type Pda } from "@stackroom/automata";
import type { Topic } from "../comments/records.ts";
import { restoreFields, restoreRecords } from "../history/restore-records.ts";
import { setMachine } from "../machine/difference.ts";
import { pdaOf, readMachine, statesOf, transitionsOf, type Machine } from "../machine/read.ts";
import { hideParts } from "../removal/marks.ts";
import { asFields, newFields, sheetFields } from "../shape.ts";
import type { SheetDefinition } from "./definition.ts";

const COLLECTIONS = ["states", "transitions"];

/** A machine is laid out. Without one, the sheet is empty and set up as its convention is. */
type Start = { pda?: Pda; convention?: Convention };

export const pda: SheetDefinition<Start, { machine: Machine }> = {
  defaultTitle: "PDA",
  noun: "PDA",

  fromText(text) {
    if (text.trim() === "") return { start: {}, diagnostics: [] };
    const { pda, convention, diagnostics } = readPda(text);
    return { start: pda && { pda, convention }, diagnostics };
  },
  create({ convention = "sipser" }) {
    const { initialStack, acceptBy } = conventionOf(convention);
    return { states: newFields(), transitions: newFields(), convention, initialStack: [...initialStack], acceptBy };
  },
  fill(doc, sheetId, { pda }) {
    if (pda) setMachine(doc, sheetId, pda);
  },
  recognises: (fields) => COLLECTIONS.every((name) => asFields(fields.get(name))),

  read: (doc, sheetId) => ({ machine: readMachine(doc, sheetId) }),
  restore(doc, sheetId, { machine: { states, transitions, ...settings } }) {
    const sheet = sheetFields(doc, sheetId)!;
    const others = [
      ...restoreRecords(statesOf(doc, sheetId) ?? sheet.set("states", newFields()), states),
      ...restoreRecords(transitionsOf(doc, sheetId) ?? sheet.set("transitions", newFields()), transitions),
    ];
    restoreFields(sheet, { ...settings, start: states.length > 0 ? settings.start : (sheet.get("start") ?? null) });
    hideParts(doc, sheetId, others);
  },

  clearingDepth: 2,
  clear(fields) {
    for (const name of COLLECTIONS) asFields(fields.get(name))?.clear();
  },

  parts(doc, sheetId) {
    const { states, transitions, convention } = readMachine(doc, sheetId);
    const names = new Map(states.map(({ id, name }) => [id, displayName(name)]));
    return [
      ...states.map(({ id }): Topic => ({ kind: "state", id, label: names.get(id)! })),
      ...transitions.map(({ id, from, to, move }): Topic => {
        const label = `${names.get(from)} to ${names.get(to)}: ${printLabel(move, convention)}`;
        return { kind: "transition", id, label };
      }),
    ];
  },

  language({ machine }) {
    const value = pdaOf(machine);
    return value ? { form: "pda", value } : { problem: "This PDA has no start state yet." };
  },
};
