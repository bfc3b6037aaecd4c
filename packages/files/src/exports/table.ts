// What can be exported. The page's dialog, the command line's help and the checks of a request are drawn from here.
import { CONVERSIONS, InputError, PDA_METHODS, type Conversion } from "@stackroom/automata";

export const EXPORT_VIEWS = [
  "grammar",
  "machine",
  "tree",
  "two-trees",
  "derivation",
  "trace",
  "configurations",
  "cyk",
  "conversion",
] as const;
export type ExportView = (typeof EXPORT_VIEWS)[number];

export const EXPORT_FORMATS = ["jff", "text", "latex", "svg", "png"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export type ExportKind = "grammar" | "pda";

/** `needs` names the option without which the view cannot be written. */
export type Export = {
  kind: ExportKind;
  view: ExportView;
  title: string;
  formats: readonly ExportFormat[];
  needs: "word" | "to" | null;
};

/** The first entry of each kind is its default. */
export const EXPORTS: readonly Export[] = [
  { kind: "grammar", view: "grammar", title: "The grammar", formats: ["jff", "text", "latex"], needs: null },
  { kind: "grammar", view: "tree", title: "A parse tree", formats: ["latex", "svg", "png"], needs: "word" },
  { kind: "grammar", view: "two-trees", title: "Two parse trees", formats: ["latex", "svg", "png"], needs: "word" },
  { kind: "grammar", view: "derivation", title: "A derivation", formats: ["latex"], needs: "word" },
  { kind: "grammar", view: "cyk", title: "A CYK table", formats: ["latex"], needs: "word" },
  { kind: "grammar", view: "conversion", title: "A worked conversion", formats: ["latex"], needs: "to" },
  { kind: "pda", view: "machine", title: "The machine", formats: EXPORT_FORMATS, needs: null },
  { kind: "pda", view: "trace", title: "A trace of a run", formats: ["latex"], needs: "word" },
  { kind: "pda", view: "configurations", title: "A run as a chain of ⊢", formats: ["latex"], needs: "word" },
  { kind: "pda", view: "conversion", title: "A worked conversion", formats: ["latex"], needs: "to" },
];

/** For each kind, the values of `to`, each with its values of `recipe`. The first recipe, if any, is the default. */
export const EXPORT_CONVERSIONS: Readonly<Record<ExportKind, Readonly<Record<string, Conversion>>>> = {
  grammar: { ...CONVERSIONS, pda: { title: "A pushdown automaton", recipes: PDA_METHODS } },
  pda: {
    grammar: { title: "A grammar", recipes: [] },
    "final-state": { title: "Acceptance by final state", recipes: [] },
    "empty-stack": { title: "Acceptance by empty stack", recipes: [] },
    both: { title: "Acceptance by final state and empty stack", recipes: [] },
    "single-symbols": { title: "One symbol at a time", recipes: [] },
  },
};

/** The entry that a request means. Throws an `InputError`, listing the choices, if there is none in that format. */
export function exportOf(kind: ExportKind, format: ExportFormat, view?: string): Export {
  const entries = EXPORTS.filter((entry) => entry.kind === kind);
  const noun = kind === "pda" ? "A machine" : "A grammar";
  const views = (some: Export[]): string => some.map((entry) => entry.view).join(", ");
  const entry = entries.find((entry) => view === undefined || entry.view === view);
  if (!entry) throw new InputError(`${noun} has no view "${view}". Choose from: ${views(entries)}.`);
  if (entry.formats.includes(format)) return entry;
  const others = views(entries.filter(({ formats }) => formats.includes(format)));
  throw new InputError(
    `${entry.title} cannot be written as ${format}. Choose a format from: ${entry.formats.join(", ")}; or a view from: ${others}.`,
  );
}
