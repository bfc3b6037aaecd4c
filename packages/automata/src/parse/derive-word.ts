import { Budget, type WorkOptions } from "../budget.ts";
import { stronglyConnected } from "../grammar/components.ts";
import type { Grammar, Word } from "../grammar/model.ts";
import { requireWholeNumber } from "../grammar/whole-number.ts";
import { Chart } from "./chart.ts";
import { compileGrammar, encodeWord } from "./compile.ts";
import { countTrees } from "./count-trees.ts";
import { rightmostOf } from "./derivations.ts";
import { buildForest } from "./forest.ts";
import { explainRejection, type GrammarRejection } from "./rejection.ts";
import { SmallestTrees } from "./smallest-trees.ts";

/** `trees` is how many trees to list: 2 unless given. */
export type DeriveOptions = WorkOptions & { trees?: number };

/** A derivation lists indexes into the grammar's rules. A rule that is written twice is one rule, with its first index. */
export type WordDerivation = {
  accepted: boolean;
  /** Both derive one smallest tree. They are `null` if the word is rejected or needs over 1,000,000 steps. */
  leftmost: number[] | null;
  rightmost: number[] | null;
  /** A decimal number, or "infinite". */
  treeCount: string;
  /** The leftmost derivations of different trees, smallest first, leaving out any of over 1,000,000 steps. */
  trees: number[][];
  rejection: GrammarRejection | null;
};

const MAX_WORK = 600_000_000;
const DEFAULT_TREES = 2;

/** How any grammar, as it is written, derives a word, or why it does not. */
export function deriveWord(grammar: Grammar, word: Word, options: DeriveOptions = {}): WordDerivation {
  const { trees: wanted = DEFAULT_TREES, maxWork = MAX_WORK } = options;
  requireWholeNumber(wanted, "The number of trees");
  const budget = new Budget(
    maxWork,
    "Deriving this word",
    "Test the word instead, or try a shorter one or a less ambiguous grammar.",
  );
  const compiled = compileGrammar(grammar);
  const symbols = encodeWord(compiled, word);
  const chart = new Chart(compiled, budget);
  // A first reading without the forest spares a rejected word its memory.
  const position = chart.read(symbols);
  if (position < word.length || !chart.accepts) {
    const rejection = explainRejection(compiled, chart, word, position);
    return { accepted: false, leftmost: null, rightmost: null, treeCount: "0", trees: [], rejection };
  }

  const forest = buildForest(compiled, chart, symbols, budget);
  const components = stronglyConnected(forest.links);
  const hasCycle =
    components.length < forest.links.length || forest.links.some((children, node) => children.includes(node));
  const treeCount = hasCycle ? "infinite" : countTrees(forest, components.flat(), budget).toString();
  const trees = new SmallestTrees(forest, components, budget).derivations(treeCount === "1" ? 1 : Math.max(wanted, 1));
  const leftmost = trees[0] ?? null;
  const rightmost = leftmost && rightmostOf(grammar, leftmost);
  return { accepted: true, leftmost, rightmost, treeCount, trees: trees.slice(0, wanted), rejection: null };
}
