export { type CykCell, type CykSplit, type CykTable, cykTable } from "./cyk.ts";
export { type ListedNode, parseTree, sententialForms, type TreeNode, withChildren } from "./derivations.ts";
export { type DeriveOptions, deriveWord, type WordDerivation } from "./derive-word.ts";
export type { GrammarRejection } from "./rejection.ts";
export { nodeForms, replayDerivation, stepsBetween, symbolForms, treeInOrder } from "./replay.ts";
export type { DerivationNode, DerivationOrder, DerivationStep, DerivationTree, Replay } from "./replay.ts";
export { testGrammar } from "./test-grammar.ts";
