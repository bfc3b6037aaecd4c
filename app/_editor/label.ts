import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** Names the text for screen readers. The tab stop lets a keyboard scroll it, whether or not it can be edited. */
export const labelled = (label: string): Extension =>
  EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" });
