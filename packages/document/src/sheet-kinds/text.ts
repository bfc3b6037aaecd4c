// What the kinds that are one shared text have in common. It says nothing of what the text means.
import * as Y from "yjs";
import { rewrite } from "../history/rewrite.ts";
import { sheetFields, type Fields } from "../shape.ts";
import type { SheetDefinition } from "./definition.ts";

type Text = { text: string };
export type TextDefinition = SheetDefinition<Text, Text>;

/** Not a Y.XmlText, which is a Y.Text too, but whose string is markup. */
function textField(fields: Fields | undefined): Y.Text | undefined {
  const text = fields?.get("text");
  return text instanceof Y.Text && !(text instanceof Y.XmlText) ? text : undefined;
}

/** The text of a sheet that has one, which need not be a grammar. */
export const textOf = (doc: Y.Doc, sheetId: string): Y.Text | undefined => textField(sheetFields(doc, sheetId));

export const textSheet: Omit<TextDefinition, "defaultTitle" | "noun"> = {
  fromText: (text) => ({ start: { text }, diagnostics: [] }),
  create: ({ text }) => ({ text: new Y.Text(text.replace(/\r\n?/g, "\n")) }),
  recognises: (fields) => textField(fields) !== undefined,
  read: (doc, sheetId) => ({ text: textOf(doc, sheetId)!.toString() }),
  restore(doc, sheetId, { text }) {
    rewrite(textOf(doc, sheetId) ?? sheetFields(doc, sheetId)!.set("text", new Y.Text()), text);
  },
  text: ({ text }) => text,
  clearingDepth: 1,
  clear(fields) {
    const text = textField(fields);
    text?.delete(0, text.length);
  },
};
