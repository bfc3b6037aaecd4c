import { deleteCharBackward, insertNewlineAndIndent } from "@codemirror/commands";
import { EditorView, lineNumbers } from "@codemirror/view";
import { addSheet, textOf, UndoHistory } from "@stackroom/document";
import { yCollab } from "y-codemirror.next";
import * as Y from "yjs";
import { restateChange } from "./foreign-content.ts";
import { typing } from "./keys-in-own-task.ts";
import { marksField, showReading } from "./reading.ts";

/** Types a few keys into an editor that is on no page, over a document of its own. */
export function* typingRehearsal(): Generator<unknown> {
  // A font that arrives later, for the first ε in a message, has every text on the page laid out again.
  yield document.fonts.load(`1em ${getComputedStyle(document.body).fontFamily}`, "ε→").catch(() => undefined);
  const doc = new Y.Doc();
  // Without a listener, no update is encoded.
  doc.on("update", () => {});
  const text = textOf(doc, addSheet(doc, { kind: "grammar", text: "S" }))!;
  yield text.observe(restateChange(() => ""));
  const shared = yCollab(text, null, { undoManager: new UndoHistory(doc) });
  const extensions = [EditorView.lineWrapping, lineNumbers(), marksField, shared];
  const view = new EditorView({ doc: "S", selection: { anchor: 1 }, extensions });
  yield;
  yield showReading(view, { text: "S", marks: [{ kind: "variable", from: 0, to: 1 }], diagnostics: [] });
  for (const key of [typing("a"), insertNewlineAndIndent, typing("b"), deleteCharBackward]) yield key(view);
  view.destroy();
  doc.destroy();
}
