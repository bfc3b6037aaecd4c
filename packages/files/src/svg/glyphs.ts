// Characters as outlines, a thousand units to the em, with y pointing down as in SVG.
import { create, registerFormat, type Font, type Path } from "fontkit/core";
import { WOFFFont } from "fontkit/formats/WOFFFont";
import { hexOf } from "../exports/code-points.ts";
import { ITALIC_FILES, UPRIGHT_FILES, type Fonts } from "./font-files.ts";

export const EM = 1000;
export type Glyph = { outline: string; advance: number; isMissing: boolean };

const COMMANDS = { moveTo: "M", lineTo: "L", quadraticCurveTo: "Q", bezierCurveTo: "C", closePath: "Z" };
/** A frame whose inside winds the other way, and so is a hole. */
const FRAME = "M40-800H960V160H40ZM75-765V125H925V-765Z";
const DIGIT_SCALE = 0.48;

function outlineOf({ commands }: Path, scale: number, x = 0, y = 0): string {
  const place = (value: number, index: number): number => Math.round(index % 2 ? y - scale * value : x + scale * value);
  const parts = commands.map(({ command, args }) => COMMANDS[command] + args.map(place).join(" "));
  return parts.join("").replaceAll(" -", "-");
}

class Typeface {
  readonly #fonts: Fonts;
  readonly #opened = new Map<string, Font>();
  readonly #glyphs = new Map<string, Glyph>();

  constructor(fonts: Fonts) {
    this.#fonts = fonts;
    registerFormat(WOFFFont);
  }

  glyph(character: string, italic: boolean): Glyph {
    const key = `${Number(italic)}${character}`;
    const glyph = this.#glyphs.get(key) ?? this.#draw(character, italic);
    if (!glyph) return this.#numberInBox(character);
    this.#glyphs.set(key, glyph);
    return glyph;
  }

  #open(file: string): Font {
    if (!this.#opened.has(file)) this.#opened.set(file, create(this.#fonts.get(file)!) as Font);
    return this.#opened.get(file)!;
  }

  #draw(character: string, italic: boolean): Glyph | undefined {
    const code = character.codePointAt(0)!;
    const files = italic ? [...ITALIC_FILES, ...UPRIGHT_FILES] : UPRIGHT_FILES;
    const file = files.find((file) => this.#open(file).hasGlyphForCodePoint(code));
    if (!file) return undefined;
    const font = this.#open(file);
    const [{ path, advanceWidth }, scale] = [font.glyphForCodePoint(code), EM / font.unitsPerEm];
    const outline = outlineOf(path, scale);
    return outline || /\p{Zs}/u.test(character)
      ? { outline, advance: advanceWidth * scale, isMissing: false }
      : undefined;
  }

  /** Falling back on the viewer's fonts would look different everywhere, and on some machines like nothing. */
  #numberInBox(character: string): Glyph {
    const hex = hexOf(character);
    const columns = Math.ceil(hex.length / 2);
    const font = this.#open(UPRIGHT_FILES[0]!);
    const scale = (DIGIT_SCALE * (columns > 2 ? 0.8 : 1) * EM) / font.unitsPerEm;
    const digits = [...hex.padStart(2 * columns, "0")].map((digit, index) => {
      const { path, advanceWidth } = font.glyphForCodePoint(digit.charCodeAt(0));
      const middle = 100 + (800 * ((index % columns) + 0.5)) / columns;
      return outlineOf(path, scale, middle - (scale * advanceWidth) / 2, index < columns ? -365 : 45);
    });
    return { outline: FRAME + digits.join(""), advance: EM, isMissing: true };
  }
}

const typefaces = new WeakMap<Fonts, Typeface>();

export function glyphOf(fonts: Fonts, character: string, italic: boolean): Glyph {
  if (!typefaces.has(fonts)) typefaces.set(fonts, new Typeface(fonts));
  return typefaces.get(fonts)!.glyph(character, italic);
}
