import { TextQuote } from "lucide-react";
import { GrammarField } from "../../_grammar/grammar-field.tsx";
import { grammarText } from "../../_grammar/source.ts";
import { mapSource } from "../../_results/source.ts";
import { mapWatched } from "../../_results/watched.ts";
import { readText } from "../../_workspace/context.ts";
import type { SheetKindView } from "../kind.ts";
import { GrammarDifference } from "./difference.tsx";
import { GrammarSheet } from "./grammar-sheet.tsx";
import { PrintedGrammar } from "./printed.tsx";

/** A line that is neither blank nor a comment. */
const WRITTEN = /^[ \t]*(?!\/\/|#)\S/m;

export const grammar: SheetKindView<"grammar"> = {
  title: "Grammar",
  icon: TextQuote,
  blank: { kind: "grammar", text: "" },
  Editor: GrammarSheet,
  Field: GrammarField,
  Printed: PrintedGrammar,
  Difference: GrammarDifference,
  // As it is typed: the exercise's editor shows an error too.
  seed: ({ doc }, sheetId) => ({ status: "ready", model: { grammar: readText(doc, sheetId) } }),
  language: {
    watch: ({ doc }, sheetId) =>
      mapWatched(grammarText(doc, sheetId), ({ source }) => mapSource(source, (grammar) => ({ grammar }))),
    isFilled: (doc, sheetId) => WRITTEN.test(readText(doc, sheetId)),
  },
};
