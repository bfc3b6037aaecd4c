// How short and how long each part's words are, and how little can stand around it in a word of the language. The least
// lengths come from Dijkstra's algorithm, in Knuth's form for grammars, in O(n log n). Lengths past 2^53 are inexact or
// Infinity, which is harmless: no search gets there.
import { stronglyConnected } from "../grammar/components.ts";
import { operandsOf, usersOf, type Part } from "./parts.ts";

type Offer = { part: number; length: number; via: number };

/** The least length for each part, and the part that it came by. */
export type Least = { length: number[]; via: number[] };

/** Settles parts from the least length up. `consequences` gives the offers that follow from settling one. */
function settle(count: number, offers: Offer[], consequences: (part: number, length: number[]) => Offer[]): Least {
  const least = { length: new Array<number>(count).fill(Infinity), via: new Array<number>(count).fill(-1) };
  const heap: Offer[] = [];
  const add = (offer: Offer): void => {
    let at = heap.length;
    for (; at > 0 && heap[(at - 1) >> 1]!.length > offer.length; at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1]!;
    heap[at] = offer;
  };
  const take = (): Offer => {
    const [first, last] = [heap[0]!, heap.pop()!];
    let at = 0;
    for (let child = 1; child < heap.length; at = child, child = 2 * at + 1) {
      if (child + 1 < heap.length && heap[child + 1]!.length < heap[child]!.length) child++;
      if (heap[child]!.length >= last.length) break;
      heap[at] = heap[child]!;
    }
    if (heap.length > 0) heap[at] = last;
    return first;
  };

  offers.forEach(add);
  while (heap.length > 0) {
    const { part, length, via } = take();
    if (length >= least.length[part]!) continue;
    least.length[part] = length;
    least.via[part] = via;
    consequences(part, least.length).forEach(add);
  }
  return least;
}

/** Each part's shortest word. For a choice, `via` is the option that gives it. */
export function shortestWords(parts: Part[]): Least {
  const users = usersOf(parts);
  const leaves = parts.flatMap(({ kind }, part) =>
    kind === "letter" || kind === "epsilon" ? [{ part, length: kind === "letter" ? 1 : 0, via: -1 }] : [],
  );
  return settle(parts.length, leaves, (via, length) =>
    users[via]!.map((part) => {
      const user = parts[part]!;
      return { part, via, length: user.kind === "pair" ? length[user.left]! + length[user.right]! : length[via]! };
    }),
  );
}

/** Each operand of a part, with the fewest letters that the part puts beside it. */
export function marginsOf(part: Part, shortest: number[]): [operand: number, margin: number][] {
  if (part.kind !== "pair") return operandsOf(part).map((option) => [option, 0]);
  return [
    [part.left, shortest[part.right]!],
    [part.right, shortest[part.left]!],
  ];
}

/** For each part X, the least |uv| with S ⇒* uXv. `via` is the part just above X in that tree. */
export const shortestContexts = (parts: Part[], shortest: number[]): Least =>
  settle(parts.length, [{ part: 0, length: 0, via: -1 }], (via, length) =>
    marginsOf(parts[via]!, shortest).map(([part, margin]) => ({ part, via, length: length[via]! + margin })),
  );

/** The length of each part's longest word, which is Infinity if a cycle through the part adds a letter. */
export function longestWords(parts: Part[]): number[] {
  const longest = new Array<number>(parts.length).fill(0);
  for (const members of stronglyConnected(parts.map(operandsOf))) {
    const inside = new Set(members);
    const group = members.map((member) => parts[member]!);
    // The members still count as 0, so this is the longest word that needs no turn of the cycle.
    let length = 0;
    for (const part of group) {
      if (part.kind === "letter") length = 1;
      if (part.kind === "pair") length = Math.max(length, longest[part.left]! + longest[part.right]!);
      if (part.kind === "choice") for (const option of part.options) length = Math.max(length, longest[option]!);
    }
    const hasLetters = (part: number): boolean => (inside.has(part) ? length : longest[part]!) > 0;
    const grows = (cyclic: number, beside: number): boolean => inside.has(cyclic) && hasLetters(beside);
    const pumps = group.some(
      (part) => part.kind === "pair" && (grows(part.left, part.right) || grows(part.right, part.left)),
    );
    for (const member of members) longest[member] = pumps ? Infinity : length;
  }
  return longest;
}
