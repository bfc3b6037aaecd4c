// Reads a list of test words as people have it: lines, commas, or a spreadsheet's columns. The alphabet settles what
// is unclear: a sign that is a terminal separates nothing, and what can be spelt in terminals is a word, not an expectation.
// Linear in the text's length.
import { LimitError, readWord } from "@stackroom/automata";
import type { TestWord } from "./store.ts";
import { columnExpectationOf, EXPECTATION, expectationOf, type Expected } from "./expectations.ts";

const MAX_TEXT_LENGTH = 200_000;
const TITLE = /^(?:(?:test |input )?(?:words?|strings?|inputs?)|expect(?:ed)?(?: result)?|result|verdict)$/i;
const EMPTY_WORD = /^(?:[(<]?empty(?: word| string)?[)>]?|""|''|“”)$/i;
const LEADING = new RegExp(`^(${EXPECTATION})(?:\\s*:|\\s+|(?<!\\p{L}))(.*)$`, "iu");
const TRAILING = new RegExp(
  `(?:^|\\s?(?:[,;:]|[-=]>|[→⇒])\\s?|\\s|(?=[^\\p{L}]))(?:\\((${EXPECTATION})\\)|(${EXPECTATION}))$`,
  "iu",
);

class ListReader {
  readonly #alphabet: readonly string[];
  readonly #symbols: Set<string>;
  readonly #signs: Set<string>;
  readonly #separators: string;

  constructor(alphabet: readonly string[]) {
    this.#alphabet = alphabet;
    this.#symbols = new Set(alphabet);
    this.#signs = new Set(alphabet.join(""));
    this.#separators = [...",;|"].filter((sign) => !this.#signs.has(sign)).join("");
  }

  isSpelt(text: string): boolean {
    return readWord(text, this.#alphabet).every((symbol) => this.#symbols.has(symbol));
  }

  expectation(text: string): Expected | undefined {
    const expectation = expectationOf(text);
    return expectation && !this.isSpelt(text) ? expectation : undefined;
  }

  /** A line's cells, without a bullet, a set's braces or a Markdown table's outer bars. */
  cells(line: string): string[] {
    if (line.includes("\t")) return line.split("\t").map((cell) => cell.trim());
    const cells = [""];
    const parts = this.#bare(line).match(this.#signs.has('"') ? /[^]/gu : /"[^"]*"|[^]/gu) ?? [];
    for (const part of parts) {
      if (this.#separators.includes(part)) cells.push("");
      else cells[cells.length - 1] += part;
    }
    return cells.map((cell) => cell.trim());
  }

  #bare(line: string): string {
    const text = line.trim();
    const wrapping = [/^([-*•]) (.*)$/, /^\d+([.)]) (.*)$/, /^([{])(.*)\}$/, /^(\[)(.*)\]$/, /^(\|)(.*)\|$/]
      .map((pattern) => pattern.exec(text))
      .find((found) => found && !this.#signs.has(found[1]!));
    return wrapping?.[2] ?? text;
  }

  input(cell: string): string {
    const isEmpty = (EMPTY_WORD.test(cell) && !this.isSpelt(cell)) || readWord(cell, this.#alphabet).length === 0;
    if (isEmpty) return "ε";
    const inside = /^"([^"\\\s]+)"$/.exec(cell)?.[1];
    const reads = (text: string): string => JSON.stringify(readWord(text, this.#alphabet));
    return inside && reads(inside) === reads(cell) ? inside : cell;
  }

  /** `accept: ab, aabb` or `✓ ab`: the expectation, and the rest. */
  leading(text: string): [Expected, string] | undefined {
    const [, head = "", rest = ""] = LEADING.exec(text.trim()) ?? [];
    const expectation = this.expectation(head);
    return expectation && [expectation, rest];
  }

  /** `ab accept` or `ab → ✗`: the expectation, and the rest. */
  trailing(text: string): [Expected, string] | undefined {
    const found = TRAILING.exec(text);
    const expectation = found && this.expectation(found[1] ?? found[2]!);
    return expectation ? [expectation, text.slice(0, found.index).trim()] : undefined;
  }
}

/** A table of two columns, of which one holds nothing but expectations. */
function readTable(rows: string[][], isTabbed: boolean, reader: ListReader): TestWord[] | undefined {
  if (rows.length === 0 || !rows.every((row) => row.length === 2)) return undefined;
  const isExpectations = (column: number): boolean =>
    rows.every((row) => columnExpectationOf(row[column]!)) &&
    (rows.length > 1 || (isTabbed && !!expectationOf(rows[0]![column]!)) || !!reader.expectation(rows[0]![column]!));
  const column = [1, 0].find(isExpectations);
  if (column === undefined) return undefined;
  return rows.map((row) => ({ input: reader.input(row[1 - column]!), expected: columnExpectationOf(row[column]!)! }));
}

/** A word whose line says nothing of it, and that is under no heading such as `Reject:`, is expected as `otherwise`. */
export function readTestList(text: string, alphabet: readonly string[], otherwise: Expected): TestWord[] {
  if (text.length > MAX_TEXT_LENGTH)
    throw new LimitError(`A list can have at most ${MAX_TEXT_LENGTH} characters.`, MAX_TEXT_LENGTH);
  const reader = new ListReader(alphabet);
  const isTitle = (cell: string): boolean => TITLE.test(cell.trim()) && !reader.isSpelt(cell);
  const isRuling = (line: string): boolean => /^[\s|:-]+$/.test(line) && line.includes("---") && !reader.isSpelt(line);
  const lines = text
    .split(/\r\n?|[\n\u2028\u2029]/)
    .filter((line) => line.trim() && !isRuling(line))
    .filter((line, i) => i > 0 || !line.split(/[\t,;|]/).some(isTitle));
  const rows = lines.map((line) => reader.cells(line));
  const isHeadings = (row: string[]): boolean => row.length > 1 && row.every((cell) => reader.expectation(cell));
  const table = !isHeadings(rows[0] ?? []) && readTable(rows, text.includes("\t"), reader);
  if (table) return table;

  const tests: TestWord[] = [];
  let headings = [otherwise];
  lines.forEach((line, i) => {
    const row = rows[i]!;
    if (isHeadings(row)) return void (headings = row.map((cell) => reader.expectation(cell)!));
    // One expectation before a whole line is for all its words, and for the lines below if it stands alone.
    const lead = row.length === 2 && !row[0] ? undefined : reader.leading(line);
    if (lead && !lead[1].trim()) return void (headings = [lead[0]]);
    const cells = lead ? reader.cells(lead[1]) : row;
    cells.forEach((cell, column) => {
      const next = reader.expectation(cells[column + 1] ?? "");
      if (reader.expectation(cell) || (!cell && !next)) return;
      const [own, rest] = reader.trailing(cell) ?? reader.leading(cell) ?? [undefined, cell];
      const before = column === 1 ? reader.expectation(cells[0]!) : undefined;
      const expected = own ?? next ?? before ?? lead?.[0] ?? headings[column] ?? headings[0]!;
      tests.push({ input: reader.input(rest.trim()), expected });
    });
  });
  return tests;
}
