// An SVG file in the making. It keeps to plain SVG 1.1, without styles, markers or <text>, so that every program draws
// it alike. Each glyph's outline is written once.
import { boundsOf, SUBSCRIPT_SCALE, type Box, type Point, type TextLine } from "@stackroom/document";
import { hexOf, remarksOnMissing } from "../exports/code-points.ts";
import type { Written } from "../model.ts";
import type { Fonts } from "./font-files.ts";
import { EM, glyphOf } from "./glyphs.ts";

/** The page's light theme. */
export const COLORS = {
  surface: "#ffffff",
  ink: "#1f2028",
  muted: "#5e606b",
  edge: "#8d8a82",
  variable: "#3535ad",
  terminal: "#99400c",
};

const MARGIN = 12;
const SUBSCRIPT_DROP = 0.22;

export const rounded = (value: number): number => Math.round(value * 10) / 10;
export const pair = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;

/** XML cannot hold most control characters or half a surrogate pair, even as references. */
const escaped = (text: string): string =>
  text
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]/gu, (character) => `U+${hexOf(character)}`);

export class Picture {
  readonly #fonts: Fonts;
  readonly #elements: string[] = [];
  readonly #boxes: Box[];
  /** The id of each outline. */
  readonly #ids = new Map<string, string>();
  readonly #missing = new Set<string>();

  /** The picture grows beyond `bounds` if its text does. */
  constructor(fonts: Fonts, bounds: Box) {
    this.#fonts = fonts;
    this.#boxes = [bounds];
  }

  add(element: string): void {
    this.#elements.push(element);
  }

  /** `y` is the baseline. */
  write({ runs, size }: TextLine, { x, y }: Point, align: "start" | "middle", color: string): void {
    const uses: string[] = [];
    let pen = 0;
    for (const { text, italic, subscript } of runs) {
      for (const character of text.normalize("NFC")) {
        const { outline, advance, isMissing } = glyphOf(this.#fonts, character, italic);
        if (isMissing) this.#missing.add(hexOf(character));
        const place = subscript
          ? `transform="translate(${Math.round(pen)} ${SUBSCRIPT_DROP * EM}) scale(${SUBSCRIPT_SCALE})"`
          : `x="${Math.round(pen)}"`;
        if (outline) uses.push(`<use xlink:href="#${this.#idOf(outline)}" ${place}/>`);
        pen += subscript ? advance * SUBSCRIPT_SCALE : advance;
      }
    }
    const width = (pen * size) / EM;
    const left = align === "middle" ? x - width / 2 : x;
    this.#boxes.push({ x: left, y: y - 0.8 * size, width, height: 1.1 * size });
    const transform = `translate(${pair({ x: left, y })}) scale(${size / EM})`;
    this.add(`<g fill="${color}" transform="${transform}">${uses.join("")}</g>`);
  }

  #idOf(outline: string): string {
    if (!this.#ids.has(outline)) this.#ids.set(outline, `g${this.#ids.size}`);
    return this.#ids.get(outline)!;
  }

  /** A screen reader gets the title and the description, since outlines say nothing to it. */
  finish(title: string, description: string): Written {
    const bounds = boundsOf(this.#boxes);
    const [x, y] = [Math.floor(bounds.x) - MARGIN, Math.floor(bounds.y) - MARGIN];
    const [width, height] = [Math.ceil(bounds.width) + 2 * MARGIN, Math.ceil(bounds.height) + 2 * MARGIN];
    const lines = [
      `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" role="img">`,
      `<title>${escaped(title)}</title>`,
      `<desc>${escaped(description)}</desc>`,
      "<defs>",
      ...[...this.#ids].map(([outline, id]) => `<path id="${id}" d="${outline}"/>`),
      "</defs>",
      `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${COLORS.surface}"/>`,
      ...this.#elements,
      "</svg>\n",
    ];
    return { text: lines.join("\n"), remarks: remarksOnMissing("The picture's fonts", this.#missing) };
  }
}
