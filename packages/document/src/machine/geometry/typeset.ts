// Names and labels as a textbook sets them: letters in italics, and subscripts small and low. Widths are estimates
// for a Times-like font, so that a browser, a server and an export all agree on one drawing.
import { displayName } from "@stackroom/automata";

export type TextRun = { text: string; italic: boolean; subscript: boolean };
/** One line of text. `text` is all of it, though `runs` may end early with an ellipsis. */
export type TextLine = { text: string; runs: TextRun[]; size: number; width: number };

/** A subscript's size, as a share of its line's. */
export const SUBSCRIPT_SCALE = 0.7;
const [NAME_SIZE, LABEL_SIZE] = [20, 17];
const [MAX_NAME_LENGTH, MAX_LABEL_LENGTH] = [28, 60];

const WIDTHS: [RegExp, number][] = [
  [/\p{M}/u, 0],
  [/[ ,.;:'′|!]/u, 0.26],
  [/[ijltfI()[\]/-]/u, 0.33],
  [/[mw]/u, 0.74],
  [/[MW]/u, 0.92],
  [/[A-ZΑ-ΩА-Я+=<>#&%]/u, 0.69],
  [/[ -\u052f]/u, 0.51],
];

function widthOf({ text, subscript }: TextRun): number {
  let ems = 0;
  for (const character of text) ems += WIDTHS.find(([kind]) => kind.test(character))?.[1] ?? 1;
  return subscript ? ems * SUBSCRIPT_SCALE : ems;
}

const PIECES =
  /_\{(?<braced>[^{}]+)\}|(?<=\S)_(?<bare>[\p{L}\p{N}]+)|(?<low>[₀-ₜᵢ-ᵪⱼ]+)|(?<word>[A-Za-zα-ω]+\p{M}*)|./gsu;

function runsOf(text: string): TextRun[] {
  const runs: TextRun[] = [];
  for (const { 0: piece, groups = {} } of text.matchAll(PIECES)) {
    const lowered = groups.braced ?? groups.bare ?? groups.low?.normalize("NFKC");
    const run = { text: lowered ?? piece, italic: groups.word !== undefined, subscript: lowered !== undefined };
    const last = runs.at(-1);
    if (last?.italic === run.italic && last.subscript === run.subscript) last.text += run.text;
    else runs.push(run);
  }
  return runs;
}

function typeset(text: string, shown: string, size: number, longest: number): TextLine {
  const characters = [...shown.slice(0, 2 * longest + 1)];
  const runs = runsOf(characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : shown);
  return { text, runs, size, width: size * runs.reduce((sum, run) => sum + widthOf(run), 0) };
}

export function typesetName(name: string): TextLine {
  return typeset(name, displayName(name), NAME_SIZE, MAX_NAME_LENGTH);
}

export function typesetLabel(label: string): TextLine {
  return typeset(label, label, LABEL_SIZE, MAX_LABEL_LENGTH);
}
