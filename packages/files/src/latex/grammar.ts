import type { Grammar, Rule } from "@stackroom/automata";
import { environment } from "./document.ts";
import { together, totalWidth, widthOf, wrapped, type Notation, type Piece } from "./symbols.ts";

/** In characters, of a page with margins of 2.5 cm. */
export const LINE_WIDTH = 70;
const NARROWEST = 24;
const BAR_WIDTH = 2;
/** TeX holds a whole alignment in memory. */
const MAX_LINES = 200;

export function byHead(rules: Rule[], first: string[] = []): [string, Rule[]][] {
  const groups = new Map(first.map((head): [string, Rule[]] => [head, []]));
  for (const rule of rules) (groups.get(rule.head) ?? groups.set(rule.head, []).get(rule.head)!).push(rule);
  return [...groups].filter(([, own]) => own.length > 0);
}

export function aligned(lines: string[]): string[] {
  return Array.from({ length: Math.ceil(lines.length / MAX_LINES) }, (_, part) =>
    environment("align*", [lines.slice(part * MAX_LINES, (part + 1) * MAX_LINES).join(" \\\\\n")]),
  );
}

/** A string of symbols on as many lines of an alignment as it needs. */
export const continued = (pieces: Piece[], width: number): string =>
  wrapped(pieces, Math.max(width, NARROWEST)).map(together).join(" \\\\\n  &\\qquad ") || together([]);

/** The rules, one variable a line and the start first, as a book displays them. */
export function grammarLatex({ start, rules }: Grammar, notation: Notation): string[] {
  const groups = byHead(rules, [start]);
  const width = Math.max(LINE_WIDTH - groups.reduce((most, [head]) => Math.max(most, widthOf(head)), 0), NARROWEST);
  const lines = groups.flatMap(([head, own]) => {
    const bodies = own.map(({ body }) => notation.pieces(body));
    const choices = bodies.map((pieces) => ({
      latex: continued(pieces, width),
      width: totalWidth(pieces) + BAR_WIDTH,
    }));
    return wrapped(choices, width).map((line, index) => {
      const opening = index === 0 ? `${notation.variable(head)} &\\to` : "  &\\;\\mid\\;";
      return `${opening} ${line.map(({ latex }) => latex).join(" \\mid ")}`;
    });
  });
  const note = groups[0]?.[0] === start ? [] : [`The start variable $${notation.variable(start)}$ has no rules.`];
  return [...note, ...aligned(lines)];
}
