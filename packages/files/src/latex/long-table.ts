// A table that breaks across pages. Its columns have fixed widths, since longtable needs a second run to find its own.
import { environment } from "./document.ts";
import type { Piece } from "./symbols.ts";

const EM_PER_CHARACTER = 0.55;
/** In ems: of a line, and between two columns. */
const [LINE, GAP] = [41, 1.1];

/** The widest that any column may be, so that together they fill at most `room`. */
function ceilingOf(widths: number[], room: number): number {
  for (const [index, width] of widths.toSorted((a, b) => a - b).entries()) {
    const share = room / (widths.length - index);
    if (width > share) return Math.floor(share);
    room -= width;
  }
  return Infinity;
}

/** The cells are mathematics. */
export function longTable(headings: string[], rows: Piece[][]): string {
  const widths = headings.map(({ length }, column) =>
    Math.ceil(EM_PER_CHARACTER * rows.reduce((most, row) => Math.max(most, row[column]!.width), length)),
  );
  const ceiling = ceilingOf(widths, LINE - GAP * widths.length);
  const columns = widths.map((width) =>
    width > ceiling ? `>{\\raggedright\\arraybackslash}p{${ceiling}em}` : `p{${width}em}`,
  );
  const lines = [
    "\\toprule",
    `${headings.join(" & ")} \\\\`,
    "\\midrule \\endhead",
    "\\bottomrule \\endfoot",
    ...rows.map((cells) => `${cells.map(({ latex }) => (latex ? `$${latex}$` : "")).join(" & ")} \\\\`),
  ];
  return environment("longtable", lines, `{${columns.join(" ")}}`);
}
