import { deriveWord, InputError, LimitError, parseTree, readWord, terminalsOf } from "@stackroom/automata";
import type { Grammar, TreeNode, Word } from "@stackroom/automata";
import { requireAtMost } from "./limits.ts";
import type { ExportOptions } from "./request.ts";

const MOST = { symbols: 1_000, steps: 1_000 };
export const SHORTER = "Try a shorter word.";

export function wordOf({ word }: ExportOptions, alphabet: string[]): Word {
  if (word === undefined) throw new InputError('word: this view needs a word. The empty word is "" or "ε".');
  const symbols = typeof word === "string" ? readWord(word, alphabet) : word;
  requireAtMost(symbols.length, MOST.symbols, "An exported word", "symbols", SHORTER);
  return symbols;
}

/** The word, and the rules of its smallest tree in both orders. Throws an `InputError` that says why if it has none. */
export function derivationOf(
  grammar: Grammar,
  options: ExportOptions,
): { word: Word; leftmost: number[]; rightmost: number[] } {
  const word = wordOf(options, terminalsOf(grammar));
  const { leftmost, rightmost, rejection } = deriveWord(grammar, word, { trees: 1 });
  if (rejection) throw new InputError(`The grammar does not derive this word. ${rejection.explanation}`);
  if (!leftmost || !rightmost) throw new LimitError(`This derivation is too long to export. ${SHORTER}`, MOST.steps);
  requireAtMost(leftmost.length, MOST.steps, "An exported derivation", "steps", SHORTER);
  return { word, leftmost, rightmost };
}

export function treeOf(grammar: Grammar, options: ExportOptions, mostNodes: number): { word: Word; nodes: TreeNode[] } {
  const { word, leftmost } = derivationOf(grammar, options);
  const nodes = parseTree(grammar, leftmost);
  requireAtMost(nodes.length, mostNodes, "A tree in this format", "nodes", SHORTER);
  return { word, nodes };
}
