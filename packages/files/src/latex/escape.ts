// Users' text as LaTeX. Every character is translated or replaced, and none is passed on unknown, so the result is
// ASCII, runs no command of the user's, and compiles in any font encoding.
import { hexOf } from "../exports/code-points.ts";
import { ACCENTS, MATH_ACCENTS, SIGNS, TEXT_SIGNS } from "./signs.ts";

const [LOW, HIGH] = ["₀-₎ₐ-ₓₕ-ₜᵢ-ᵪⱼ", "⁰¹²³⁴-ⁿⁱᵃᵇᶜᵈᵉᵏᵐᵖᵗᵘᵛʰʲʳʷʸˡˢˣᴿᵀ"];
const CHARACTER = "[^]\\p{M}{0,4}";
const SCRIPTS = `(?<low>[${LOW}]+)|(?<high>[${HIGH}]+)`;
const IS_SCRIPT = new RegExp(`^(?:${SCRIPTS})$`, "u");
const TEXT_PIECES = new RegExp(`${SCRIPTS}|${CHARACTER}`, "gu");
const MATH_PIECES = new RegExp(
  `_\\{(?<braced>[^{}]+)\\}|(?<=[\\p{L}\\p{N}'′])_(?<bare>[\\p{L}\\p{N}]+)|${SCRIPTS}|(?<primes>['′]+)|(?<word>[A-Za-z]+(?!\\p{M}))|${CHARACTER}`,
  "gu",
);

const boxed = (character: string): string => `\\fbox{\\tiny U+${hexOf(character)}}`;

/** The numbers of the characters that stand boxed in some LaTeX. */
export const missingIn = (latex: string): string[] =>
  Array.from(latex.matchAll(/\\fbox\{\\tiny U\+(\w+)\}/g), ([, hex]) => hex!);

/** Joins pieces of mathematics, with a space where a command would run into a letter. */
const joined = (pieces: string[]): string =>
  pieces
    .map((piece, i) => (/^[A-Za-z]/.test(piece) && /\\[A-Za-z]+$/.test(pieces[i - 1] ?? "") ? ` ${piece}` : piece))
    .join("");

function accented(
  character: string,
  base: (letter: string) => string | undefined,
  accents: Map<string, string>,
): string | undefined {
  const [letter = "", ...marks] = character.normalize("NFD");
  const start = base(letter);
  if (start === undefined || marks.length === 0 || !marks.every((mark) => accents.has(mark))) return undefined;
  return marks.reduce((inner, mark) => `${accents.get(mark)!}{${inner}}`, start);
}

const accentedLatin = (character: string): string | undefined =>
  accented(character, (letter) => (/[A-Za-z]/.test(letter) ? letter : undefined), ACCENTS);

const sign = (character: string): string | undefined =>
  SIGNS.get(character) ?? accented(character, (letter) => SIGNS.get(letter), MATH_ACCENTS);

/** A character that has no translation as a whole: its base, then each mark on its own. */
function inParts(character: string, translate: (part: string) => string): string {
  const parts = [...character];
  return parts.length > 1 ? parts.map(translate).join("") : boxed(character);
}

function textCharacter(character: string): string {
  if (/^\s$/.test(character)) return " ";
  if (/^[A-Za-z0-9!'()*+,\-./:;=?@[\]]$/.test(character)) return character;
  const math = character === "′" ? "'" : sign(character);
  return (
    TEXT_SIGNS.get(character) ?? accentedLatin(character) ?? (math ? `$${math}$` : inParts(character, textCharacter))
  );
}

function mathCharacter(character: string): string {
  if (character === " ") return "\\ ";
  if (/^[A-Za-z0-9!()*+,\-./:;=?@[\]]$/.test(character)) return character;
  if (IS_SCRIPT.test(character)) return `{}${scriptOf(character)}`;
  const text = /^\s$/.test(character) ? boxed(character) : textCharacter(character);
  return sign(character) ?? (text.startsWith("\\texttt{") && text.endsWith("}}") ? text : `\\text{${text}}`);
}

/** Mathematics in which every character stands for itself. */
export const literal = (text: string): string =>
  joined((text.normalize("NFC").match(new RegExp(CHARACTER, "gu")) ?? []).map(mathCharacter));

function script(mark: "_" | "^", text: string): string {
  const inner = literal(text);
  return /^\w$/.test(inner)
    ? mark + inner
    : /[a-z]{3}/.test(text)
      ? `${mark}{\\mathrm{${inner}}}`
      : `${mark}{${inner}}`;
}

/** Unicode's own subscript or superscript characters. */
const scriptOf = (characters: string): string =>
  script(IS_SCRIPT.exec(characters)!.groups!.low ? "_" : "^", characters.normalize("NFKC"));

/** For a heading or a sentence. */
export function text(source: string): string {
  const pieces = Array.from(source.normalize("NFC").matchAll(TEXT_PIECES), ({ 0: piece, groups = {} }) => {
    if (groups.low ?? groups.high) return `$${scriptOf(piece)}$`;
    return textCharacter(piece);
  });
  // Two hyphens or apostrophes would join into another sign.
  return pieces
    .join("")
    .replace(/([-'])(?=\1)/g, "$1{}")
    .replace(/ +/g, " ");
}

/** A name or a label as mathematics, with subscripts and primes as on the canvas. */
export function math(source: string): string {
  const pieces: string[] = [];
  // TeX refuses a second subscript or superscript on one base, and before the first piece stands a neighbour's.
  const taken = new Set(["_", "^"]);
  const attach = (mark: string, latex: string): void => {
    if (taken.has(mark)) {
      pieces.push("{}");
      taken.clear();
    }
    taken.add(mark);
    pieces.push(latex);
  };
  const whole = source.normalize("NFC");
  for (const { 0: piece, groups = {}, index } of whole.matchAll(MATH_PIECES)) {
    const low = groups.braced ?? groups.bare ?? groups.low?.normalize("NFKC");
    if (low !== undefined) attach("_", script("_", low));
    else if (groups.high) attach("^", scriptOf(piece));
    else if (groups.primes) attach("^", "'".repeat(piece.length));
    else {
      taken.clear();
      const isSpacedByTex =
        piece === " " && (/[,;→=]/.test(whole[index - 1] ?? "") || /[→=]/.test(whole[index + 1] ?? ""));
      if (isSpacedByTex) pieces.push(" ");
      else if (groups.word) pieces.push(/[a-z]{2}/.test(piece) ? `\\mathit{${piece}}` : piece);
      else if (piece === "-" && /\p{L}/u.test(whole[index - 1] ?? "")) pieces.push("\\text{-}");
      else pieces.push(/^[<>]$/.test(piece) ? `{${piece}}` : mathCharacter(piece));
    }
  }
  return joined(pieces);
}
