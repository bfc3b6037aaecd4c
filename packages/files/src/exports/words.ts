// The word of a request, and the trees and derivations that it asks for.
import {
  deriveWord,
  displayName,
  InputError,
  LimitError,
  parseTree,
  readWord,
  replayDerivation,
  sententialForms,
  symbolForms,
  terminalsOf,
  treeInOrder,
} from "@stackroom/automata";
import type { DerivationNode, DerivationOrder, Grammar, GrammarSymbol, Word } from "@stackroom/automata";
import { requireAtMost } from "./limits.ts";
import type { Choice, ExportOptions } from "./request.ts";

const MAX = { symbols: 1_000, steps: 1_000, trees: 100, nodesByHand: 2_000 };
export const SHORTER = "Try a shorter word.";

export function wordOf({ word }: ExportOptions, alphabet: string[]): Word {
  if (word === undefined) throw new InputError('word: this view needs a word. The empty word is "" or "ε".');
  const symbols = typeof word === "string" ? readWord(word, alphabet) : word;
  requireAtMost(symbols.length, MAX.symbols, "An exported word", "symbols", SHORTER);
  return symbols;
}

/** The root is first, and a parent before its children. `word` is null while a leaf is a variable. */
export type Tree = { word: Word | null; nodes: DerivationNode[] };
/** `forms` are the start variable, and the form after each step. */
export type Derivation = { word: Word | null; steps: Choice[]; forms: GrammarSymbol[][] };

/** The leftmost derivations of the word's `count` smallest trees. Throws an `InputError` if it has fewer. */
function smallestTrees(grammar: Grammar, word: Word, count: number): number[][] {
  if (!Number.isInteger(count) || count < 1 || count > MAX.trees)
    throw new InputError(`tree: choose a whole number from 1 to ${MAX.trees}.`);
  const { trees, treeCount, rejection } = deriveWord(grammar, word, { trees: count });
  if (rejection) throw new InputError(`The grammar does not derive this word. ${rejection.explanation}`);
  if (Number(treeCount) < count)
    throw new InputError(`This word has only ${treeCount === "1" ? "one parse tree" : `${treeCount} parse trees`}.`);
  if (trees.length < count) throw new LimitError(`This derivation is too long to export. ${SHORTER}`, MAX.steps);
  requireAtMost(trees.at(-1)!.length, MAX.steps, "An exported derivation", "steps", SHORTER);
  return trees;
}

function byHand(grammar: Grammar, steps: Choice[]): Tree & Derivation {
  requireAtMost(steps.length, MAX.steps, "An exported derivation", "steps", SHORTER);
  const replay = replayDerivation(grammar, steps, MAX.nodesByHand);
  const { nodes, stop } = replay;
  if (stop) {
    const step = replay.steps.length;
    const { at, rule } = steps[step]!;
    if (stop === "unknown-rule") throw new InputError(`choices.${step}: the grammar has no rule ${rule}.`);
    const { head, body } = grammar.rules[rule]!;
    if (stop === "wrong-place")
      throw new InputError(`choices.${step}: rule ${rule} is for ${displayName(head)}, which does not stand at ${at}.`);
    requireAtMost(nodes.length + body.length, MAX.nodesByHand, "A derivation by hand", "nodes", SHORTER);
  }
  const forms = symbolForms(replay);
  const last = forms.at(-1)!;
  const isFinished = last.every(({ kind }) => kind === "terminal");
  return { word: isFinished ? last.map(({ name }) => name) : null, nodes, steps, forms };
}

export function treeOf(grammar: Grammar, options: ExportOptions): Tree {
  if (options.choices) return byHand(grammar, options.choices);
  const word = wordOf(options, terminalsOf(grammar));
  return { word, nodes: parseTree(grammar, smallestTrees(grammar, word, options.tree ?? 1).at(-1)!) };
}

/** The two smallest, which show that the word is ambiguous. */
export function twoTreesOf(grammar: Grammar, options: ExportOptions): (Tree & { word: Word })[] {
  const word = wordOf(options, terminalsOf(grammar));
  return smallestTrees(grammar, word, 2).map((leftmost) => ({ word, nodes: parseTree(grammar, leftmost) }));
}

export const requireNodes = ({ nodes }: Tree, most: number): void =>
  requireAtMost(nodes.length, most, "A tree in this format", "nodes", SHORTER);

/** A tree's rules, in the order of a derivation. */
export const rulesOf = ({ nodes }: Tree, order: DerivationOrder): number[] =>
  treeInOrder(nodes, order).expanded.map((node) => nodes[node]!.rule!);

/** The tree must be finished. */
export function inOrder(grammar: Grammar, tree: Tree, order: DerivationOrder): Derivation {
  const rules = rulesOf(tree, order);
  const forms = sententialForms(grammar, rules, order);
  const steps = rules.map((rule, step) => {
    const kinds = forms[step]!.map(({ kind }) => kind);
    return { rule, at: order === "leftmost" ? kinds.indexOf("variable") : kinds.lastIndexOf("variable") };
  });
  return { word: tree.word, steps, forms };
}

export const derivationOf = (grammar: Grammar, options: ExportOptions): Derivation =>
  options.choices
    ? byHand(grammar, options.choices)
    : inOrder(grammar, treeOf(grammar, options), options.order ?? "leftmost");
