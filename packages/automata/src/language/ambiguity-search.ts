// Two trees of one word agree from the root down to some part, and there take different options or cut the word at
// different places. So a shortest ambiguous word is a word that one part derives in two such ways, inside that part's
// shortest context. The table meets these overlaps, as intersections of automata, in order of the whole word's length.
import { unlessPastLimit } from "../grammar/attempt.ts";
import type { Numbered } from "./numbered.ts";
import { WordSets } from "./word-sets.ts";
import { WordTable } from "./word-table.ts";
import { budgetOf } from "./work.ts";

/** No word of length `checkedUpTo` or less has two trees, and no word of the language is longer than `longest`. */
export type AmbiguitySearch = { witness: number[] | null; checkedUpTo: number; longest: number };

/** The shortest words of the parts, one after another. */
function shortestOf(sequence: number[], { parts, shortest }: WordTable): number[] {
  const word: number[] = [];
  for (const pending = sequence.toReversed(); pending.length > 0;) {
    const index = pending.pop()!;
    const part = parts[index]!;
    if (shortest.length[index] === 0) continue;
    if (part.kind === "letter") word.push(part.letter);
    else if (part.kind === "pair") pending.push(part.right, part.left);
    else pending.push(shortest.via[index]!);
  }
  return word;
}

function inContext(word: number[], part: number, table: WordTable): number[] {
  const [before, after]: [number[], number[]] = [[], []];
  for (let below = part; below !== 0; below = table.contexts.via[below]!) {
    const above = table.parts[table.contexts.via[below]!]!;
    if (above.kind !== "pair") continue;
    if (above.left === below) after.push(above.right);
    else before.push(above.left);
  }
  return shortestOf(before.reverse(), table).concat(word, shortestOf(after, table));
}

export function searchForAmbiguity(grammar: Numbered, maxWork: number): AmbiguitySearch {
  const sets = new WordSets(budgetOf(maxWork));
  let witness: number[] | null = null;
  const table: WordTable = new WordTable(grammar, sets, (part, words) => {
    witness ??= inContext(sets.firstWord(words), part, table);
  });

  let checkedUpTo = -1;
  unlessPastLimit(() => {
    for (; checkedUpTo < table.longest; checkedUpTo++) {
      table.wordsOfLength(checkedUpTo + 1);
      if (witness) return;
    }
  });
  return { witness, checkedUpTo, longest: table.longest };
}
