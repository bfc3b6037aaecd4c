// A node has as many trees as the sum, over its links, of the left node's count times the right node's. One pass from
// the leaves up, with one multiplication for each link.
import type { Budget } from "../budget.ts";
import { LimitError } from "../errors.ts";
import type { Forest } from "./forest.ts";

const MAX_DIGITS = 200_000;
/** Of all the counts that are held on the way to the last, which bounds the memory. */
const MAX_HELD_DIGITS = 400_000_000;
const DIGITS_PER_WORK = 100;

/** The forest must have no cycle, and `order` must put children before their parents. */
export function countTrees({ links }: Forest, order: number[], budget: Budget): bigint {
  const counts = new Array<bigint>(links.length).fill(1n);
  // The logarithms say what a count will cost before it is computed.
  const digits = new Float64Array(links.length);
  // A count is dropped after its last use, or a long word would hold a long number for each of its symbols.
  const usesLeft = new Int32Array(links.length);
  for (const children of links) for (const child of children) usesLeft[child]!++;
  let held = 0;

  for (const node of order) {
    const children = links[node]!;
    if (children.length === 0) continue;
    digits[node] = digitsOfSum(children, digits, budget);
    held += digits[node];
    if (digits[node] > MAX_DIGITS || held > MAX_HELD_DIGITS) {
      throw new LimitError(
        `This word has too many parse trees to count within the limit of ${MAX_DIGITS.toLocaleString("en-US")} digits. Test the word instead, or try a less ambiguous grammar.`,
        MAX_DIGITS,
      );
    }
    let count = 0n;
    for (let at = 0; at < children.length; at += 2) count += counts[children[at]!]! * counts[children[at + 1]!]!;
    counts[node] = count;
    for (const child of children) {
      if (--usesLeft[child]! > 0) continue;
      counts[child] = 0n;
      held -= digits[child]!;
    }
  }
  return counts[0]!;
}

/** The logarithm of a node's count. The budget is charged for the arithmetic that the count itself will take. */
function digitsOfSum(children: number[], digits: Float64Array, budget: Budget): number {
  let largest = 0;
  let work = 0;
  for (let at = 0; at < children.length; at += 2) {
    const left = digits[children[at]!]!;
    const right = digits[children[at + 1]!]!;
    largest = Math.max(largest, left + right);
    work += (1 + left / DIGITS_PER_WORK) * (1 + right / DIGITS_PER_WORK);
  }
  budget.spend(work);
  let share = 0;
  for (let at = 0; at < children.length; at += 2) {
    share += Math.exp(Math.LN10 * (digits[children[at]!]! + digits[children[at + 1]!]! - largest));
  }
  return largest + Math.log10(share);
}
