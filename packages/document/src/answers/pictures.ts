// A dashboard holds a thumbnail for every group and exercise, so each is a few kilobytes at most.
import { displayName, printWord, type Derivation } from "@stackroom/automata";
import type * as Y from "yjs";
import { textOf } from "../sheets.ts";
import type { Picture } from "./kind.ts";

export const MAX_PICTURE_LINES = 6;
const MAX_COLUMNS = 48;
const MAX_CHARACTERS = 5_000;

export function linesPicture(lines: string[]): Picture | null {
  const shown = lines.length > MAX_PICTURE_LINES ? [...lines.slice(0, MAX_PICTURE_LINES - 1), "…"] : lines;
  const cut = (line: string): string => (line.length > MAX_COLUMNS ? `${line.slice(0, MAX_COLUMNS - 1)}…` : line);
  return lines.length > 0 ? { kind: "lines", lines: shown.map(cut) } : null;
}

export const ifSmall = (picture: Picture): Picture | null =>
  JSON.stringify(picture).length <= MAX_CHARACTERS ? picture : null;

/** A sheet's text as it was typed. */
export const typedPicture = (doc: Y.Doc, key: string): Picture | null =>
  linesPicture((textOf(doc, key)?.toString() ?? "").split("\n").filter((line) => line.trim() !== ""));

/** The latest forms, which say most about where a group is. */
export function latestForms(forms: Derivation, count: number): string[] {
  const shown = forms.slice(1).slice(-count);
  return shown.map((form) => `⇒ ${printWord(form.map(({ name }) => displayName(name)))}`);
}
