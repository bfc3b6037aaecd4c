// CYK on a sentential form whose every position may stand for any of several parts. Cubic in the length of the form.
import type { Budget } from "../../budget.ts";
import { shortestWords } from "../lengths.ts";
import type { Numbered } from "../numbered.ts";
import { partsOf } from "../parts.ts";

/** Making a cell costs about as much as this many look-ups. */
const CELL_COST = 8;

export class FormParser {
  /** Every part of the grammar. Part 0 is the start. */
  readonly everything: Set<number>;
  readonly startIsNullable: boolean;
  readonly #budget: Budget;
  readonly #letters = new Map<number, Set<number>>();
  /** For each part, those that derive it alone in one step, erasing what stands beside it. */
  readonly #above: number[][];
  /** For each part, the pairs that begin with it. */
  readonly #pairs: { pair: number; right: number }[][];

  constructor(grammar: Numbered, budget: Budget) {
    const parts = partsOf(grammar);
    const shortest = shortestWords(parts).length;
    this.everything = new Set(parts.keys());
    this.startIsNullable = shortest[0] === 0;
    this.#budget = budget;
    this.#above = parts.map(() => []);
    this.#pairs = parts.map(() => []);
    for (const [index, part] of parts.entries()) {
      if (part.kind === "choice") for (const option of part.options) this.#above[option]!.push(index);
      if (part.kind !== "pair") continue;
      this.#pairs[part.left]!.push({ pair: index, right: part.right });
      if (shortest[part.left] === 0) this.#above[part.right]!.push(index);
      if (shortest[part.right] === 0) this.#above[part.left]!.push(index);
    }
    for (const [index, part] of parts.entries()) {
      if (part.kind === "letter") this.#letters.set(part.letter, this.#closed(new Set([index])));
    }
  }

  /** The parts that derive the letter. */
  derivingLetter(letter: number): Set<number> {
    return this.#letters.get(letter) ?? new Set();
  }

  /** The parts that derive a form, which is not empty and is given by the parts that derive each of its positions. */
  deriving(form: Set<number>[]): Set<number> {
    // cells[i][k] is for the k + 1 positions from i on.
    const cells = form.map((position) => [position]);
    for (let width = 2; width <= form.length; width++) {
      for (let from = 0; from + width <= form.length; from++) {
        const cell = new Set<number>();
        this.#budget.spend(CELL_COST + width);
        for (let cut = 1; cut < width; cut++) {
          this.#addPairs(cells[from]![cut - 1]!, cells[from + cut]![width - cut - 1]!, cell);
        }
        cells[from]!.push(this.#closed(cell));
      }
    }
    return cells[0]!.at(-1)!;
  }

  #addPairs(lefts: Set<number>, rights: Set<number>, cell: Set<number>): void {
    if (rights.size === 0) return;
    for (const left of lefts) {
      this.#budget.spend(1 + this.#pairs[left]!.length);
      for (const { pair, right } of this.#pairs[left]!) if (rights.has(right)) cell.add(pair);
    }
  }

  #closed(cell: Set<number>): Set<number> {
    for (const part of cell) {
      this.#budget.spend(1 + this.#above[part]!.length);
      for (const above of this.#above[part]!) cell.add(above);
    }
    return cell;
  }
}
