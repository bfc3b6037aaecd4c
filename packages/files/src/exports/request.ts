import type { Convention, Grammar, Pda, Word } from "@stackroom/automata";
import type { Subject } from "../model.ts";
import type { Fonts } from "../svg/font-files.ts";
import type { ExportView } from "./table.ts";

export type GrammarSubject = Extract<Subject, { grammar: Grammar }>;
export type MachineSubject = Extract<Subject, { pda: Pda }>;

export type ExportOptions = {
  /** The grammar or the machine itself, unless given. */
  view?: ExportView;
  convention?: Convention;
  /** Text is cut into the subject's own symbols. */
  word?: string | Word;
  /** Of a derivation: leftmost, unless given. */
  order?: "leftmost" | "rightmost";
  /** A key of `EXPORT_CONVERSIONS`, and one of its recipes. */
  to?: string;
  recipe?: string;
  /** Needed for SVG. */
  fonts?: Fonts;
};

export const conventionFor = (subject: MachineSubject, options: ExportOptions): Convention =>
  options.convention ?? subject.convention ?? "sipser";
