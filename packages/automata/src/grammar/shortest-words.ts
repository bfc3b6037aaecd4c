// Dijkstra's algorithm as Knuth extended it to grammars. Order words by length, then by the alphabet: uv never comes
// before u or v, so one queue finds every variable's words in order, and no variable needs more of them than the start.
// For k words, each symbol of the grammar queues about k pairs, or k² if it is ambiguous. Gaps in length cost nothing.
import { Budget, type WorkOptions } from "../budget.ts";
import { Heap } from "./heap.ts";
import type { Grammar, Word } from "./model.ts";
import { type Product, productsOf } from "./products.ts";
import { requireWholeNumber } from "./whole-number.ts";

/** `maxLength` is 10,000 unless given. */
export type ShortestWordsOptions = WorkOptions & { maxLength?: number };

/** The i-th word of a product's left node, followed by the j-th of its right. */
type Pair = { product: Product; i: number; j: number };

const MAX_WORK = 40_000_000;
const MAX_LENGTH = 10_000;
const WORK_PER_PAIR = 20;

// A word is held as a string, which is quick to join and compare. Two code units for a symbol allow any alphabet.
const UNITS = 2;
const encode = (rank: number): string => String.fromCharCode(rank >>> 16, rank & 0xffff);
const rankAt = (text: string, index: number): number =>
  (text.charCodeAt(UNITS * index) << 16) | text.charCodeAt(UNITS * index + 1);

/**
 * The first `count` words of the language, by length and then by the code units of their terminals' names. There are
 * fewer only if the language has no more of at most `maxLength` symbols.
 */
export function shortestWords(grammar: Grammar, count: number, options: ShortestWordsOptions = {}): Word[] {
  const { maxLength = MAX_LENGTH, maxWork = MAX_WORK } = options;
  requireWholeNumber(count, "The number of words");
  requireWholeNumber(maxLength, "The greatest length");
  const budget = new Budget(maxWork, "Listing these words", "Ask for fewer words.");
  const { alphabet, epsilon, start, nodeCount, products } = productsOf(grammar);
  const found = Array.from({ length: nodeCount }, (_, node) =>
    node < epsilon ? [encode(node)] : node === epsilon ? [""] : [],
  );
  const waiting = found.map((): Pair[] => []);
  const queue = new Heap<{ pair: Pair; text: string }>(({ text: u }, { text: v }) =>
    u.length === v.length ? u < v : u.length < v.length,
  );

  const offer = (pair: Pair): void => {
    const { left, right } = pair.product;
    const [u, v] = [found[left]![pair.i], found[right]![pair.j]];
    if (u === undefined || v === undefined) waiting[u === undefined ? left : right]!.push(pair);
    else if (u.length + v.length <= UNITS * maxLength) {
      budget.spend(WORK_PER_PAIR + (u.length + v.length) / UNITS);
      queue.add({ pair, text: u + v });
    }
  };

  for (const product of products) offer({ product, i: 0, j: 0 });
  for (let next = queue.takeLeast(); next && found[start]!.length < count; next = queue.takeLeast()) {
    const { product, i, j } = next.pair;
    const words = found[product.target]!;
    if (words.length === count) continue;
    if (words.at(-1) !== next.text) {
      words.push(next.text);
      for (const pair of waiting[product.target]!.splice(0)) offer(pair);
    }
    offer({ product, i, j: j + 1 });
    if (j === 0) offer({ product, i: i + 1, j });
  }
  return found[start]!.map((text) =>
    Array.from({ length: text.length / UNITS }, (_, index) => alphabet[rankAt(text, index)]!),
  );
}
