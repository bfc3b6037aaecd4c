// How the text of a label or a rule falls into symbols.
import { checkLimit, FILE_LIMITS } from "../limits.ts";
import { textIn, type Element } from "../read/xml.ts";
import { quoted } from "../wording.ts";
import type { Findings } from "./findings.ts";

export type Splitter = (text: string) => string[];

export const isEmptyString = (text: string): boolean => text === "λ" || text === "ε";

/** JFLAP asks Java whether one UTF-16 unit is upper case. */
export const isCapital = (symbol: string): boolean => symbol.length === 1 && /\p{Uppercase}/u.test(symbol);

/** JFLAP 4 to 7. */
export const byCharacter: Splitter = (text) => [...text];

/** JFLAP 8: at spaces, then into the fewest declared symbols. A character that none of them covers stands alone. */
export function byAlphabet(declared: string[]): Splitter {
  const symbols = new Set(declared);
  const lengths = [...new Set(declared.map(({ length }) => length))].filter(Boolean).sort((a, b) => b - a);
  checkLimit("A symbol", lengths[0] ?? 0, FILE_LIMITS.symbolCharacters, "characters");
  const splitRun = (run: string): string[] => {
    const best = new Array<{ cost: number; length: number }>(run.length + 1).fill({ cost: 0, length: 0 });
    for (let at = run.length - 1; at >= 0; at--) {
      const alone = String.fromCodePoint(run.codePointAt(at)!).length;
      best[at] = { cost: run.length + 1 + best[at + alone]!.cost, length: alone };
      for (const length of lengths) {
        const cost = 1 + (best[at + length]?.cost ?? Infinity);
        if (cost < best[at]!.cost && symbols.has(run.slice(at, at + length))) best[at] = { cost, length };
      }
    }
    const parts: string[] = [];
    for (let at = 0; at < run.length; at += best[at]!.length) parts.push(run.slice(at, at + best[at]!.length));
    return parts;
  };
  return (text) => text.split(/\s+/).flatMap(splitRun);
}

export function fieldText(field: Element | undefined): string {
  checkLimit("A label or a rule", field?.text.length ?? 0, FILE_LIMITS.fieldCharacters, "characters");
  return textIn(field);
}

/** The symbols of a field, or of the part of it that `text` is. */
export function symbolsIn(
  field: Element | undefined,
  split: Splitter,
  findings: Findings,
  text = fieldText(field),
): string[] {
  if (!field) return [];
  if (isEmptyString(text)) {
    const message = `A typed ${text} is read as the empty string. JFLAP takes it for a symbol, and wants the field left empty.`;
    findings.add("typed empty string", "warning", field, message);
    return [];
  }
  const symbols = split(text);
  if (symbols.some((symbol) => symbol.trim() === ""))
    findings.add("space", "warning", field, `A space is a symbol to JFLAP, so it is one in ${quoted(text)}.`);
  return symbols;
}
