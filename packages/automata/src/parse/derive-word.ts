import { Budget, type WorkOptions } from "../budget.ts";
import { unlessPastLimit } from "../grammar/attempt.ts";
import { stronglyConnected } from "../grammar/components.ts";
import type { Grammar, Word } from "../grammar/model.ts";
import { requireWholeNumber } from "../grammar/whole-number.ts";
import { Chart } from "./chart.ts";
import { type CompiledGrammar, compileGrammar, encodeWord, isLoop } from "./compile.ts";
import { countTrees } from "./count-trees.ts";
import { rightmostOf } from "./derivations.ts";
import { buildForest } from "./forest.ts";
import { explainRejection, type GrammarRejection } from "./rejection.ts";
import { selfDeriving } from "./self-deriving.ts";
import { SmallestTrees } from "./smallest-trees.ts";

/** `trees` is how many trees to list: 2 unless given. */
export type DeriveOptions = WorkOptions & { trees?: number };

/** A derivation lists indexes into the grammar's rules. A rule that is written twice is one rule, with its first index. */
export type WordDerivation = {
  accepted: boolean;
  /**
   * Both derive one smallest tree, or any one of infinitely many whose forest is too large to build. They are `null` if
   * the word is rejected or needs over 1,000,000 steps.
   */
  leftmost: number[] | null;
  rightmost: number[] | null;
  /** A decimal number, or "infinite". */
  treeCount: string;
  /** The leftmost derivations of different trees, smallest first, leaving out any of over 1,000,000 steps. */
  trees: number[][];
  rejection: GrammarRejection | null;
};

const MAX_WORK = 600_000_000;
/** A grammar with a cycle has a cheaper answer to fall back on, so its whole forest is given up sooner. */
const CYCLIC_FOREST_WORK = 50_000_000;
const DEFAULT_TREES = 2;

/** How any grammar, as it is written, derives a word, or why it does not. */
export function deriveWord(grammar: Grammar, word: Word, options: DeriveOptions = {}): WordDerivation {
  const { trees: wanted = DEFAULT_TREES, maxWork = MAX_WORK } = options;
  requireWholeNumber(wanted, "The number of trees");
  const budgetOf = (work: number): Budget =>
    new Budget(work, "Deriving this word", "Test the word instead, or try a shorter one or a less ambiguous grammar.");
  const budget = budgetOf(maxWork);
  const compiled = compileGrammar(grammar, { dropsLoops: true });
  const chart = new Chart(compiled, budget);
  // A first reading without the forest spares a rejected word its memory.
  const position = chart.read(encodeWord(compiled, word));
  if (position < word.length || !chart.accepts) {
    const rejection = explainRejection(compiled, chart, word, position);
    return { accepted: false, leftmost: null, rightmost: null, treeCount: "0", trees: [], rejection };
  }

  const full = grammar.rules.some(isLoop) ? compileGrammar(grammar) : compiled;
  const cyclic = selfDeriving(grammar);
  const ofCyclicGrammar = (): Trees | null =>
    unlessPastLimit(() => allTrees(full, word, wanted, budgetOf(Math.min(maxWork, CYCLIC_FOREST_WORK)))) ??
    oneOfInfinitelyMany(grammar, compiled, cyclic, word, budget);
  const { treeCount, trees } = (cyclic.size > 0 && ofCyclicGrammar()) || allTrees(full, word, wanted, budget);
  const leftmost = trees[0] ?? null;
  const rightmost = leftmost && rightmostOf(grammar, leftmost);
  return { accepted: true, leftmost, rightmost, treeCount, trees: trees.slice(0, wanted), rejection: null };
}

type Trees = Pick<WordDerivation, "treeCount" | "trees">;

function allTrees(compiled: CompiledGrammar, word: Word, wanted: number, budget: Budget): Trees {
  const forest = buildForest(compiled, new Chart(compiled, budget), encodeWord(compiled, word), budget);
  const components = stronglyConnected(forest.links);
  const hasCycle =
    components.length < forest.links.length || forest.links.some((children, node) => children.includes(node));
  const treeCount = hasCycle ? "infinite" : countTrees(forest, components.flat(), budget).toString();
  const trees = new SmallestTrees(forest, components, budget).derivations(treeCount === "1" ? 1 : Math.max(wanted, 1));
  return { treeCount, trees };
}

/** One tree with a variable that derives itself shows that there are infinitely many, without the whole forest. */
function oneOfInfinitelyMany(
  grammar: Grammar,
  compiled: CompiledGrammar,
  cyclic: Set<string>,
  word: Word,
  budget: Budget,
): Trees | null {
  const forest = buildForest(compiled, new Chart(compiled, budget), encodeWord(compiled, word), budget, true);
  const trees = new SmallestTrees(forest, stronglyConnected(forest.links), budget).derivations(1);
  return trees[0]?.some((rule) => cyclic.has(grammar.rules[rule]!.head)) ? { treeCount: "infinite", trees } : null;
}
