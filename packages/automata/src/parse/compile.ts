// A grammar as integers, for the parser's inner loop. All bodies lie in one array, each followed by END, so a dotted
// rule A → α•β is one index (a "dot") and moving the dot is adding one. Linear in the size of the grammar.
import { distinctRules, type Grammar, type Rule, terminalsOf, variablesOf, type Word } from "../grammar/model.ts";
import { derivingNonEmptyWords, nullableRounds, withoutNonGenerating } from "../grammar/rounds.ts";

/** Variables count up from START, and terminals count down from below END. */
export const START = 0;
export const END = -1;

export type CompiledGrammar = {
  /** By variable: its name. */
  variables: string[];
  terminals: Map<string, number>;
  /** By dot: its rule's index in the grammar as written. Of equal rules, the first stands for all. */
  ruleAt: Int32Array;
  /** By dot: the symbol after it, or END. */
  symbolAt: Int32Array;
  /** By dot: 1 if what follows it derives ε and nothing else. */
  isSpent: Uint8Array;
  /** By variable: the dot at the left end of each of its rules. */
  firstDots: number[][];
  /** By variable: 1 if it derives ε. */
  isNullable: Uint8Array;
};

/** A → A adds trees but no word. */
export const isLoop = ({ head, body }: Rule): boolean =>
  body.length === 1 && body[0]!.kind === "variable" && body[0]!.name === head;

/**
 * Loops too hide a right recursion, so `dropsLoops` is for whoever needs only the words. `keepsUseless` is for the
 * textbook's tables, which are about the rules as written; no chart may be built on the result.
 */
export function compileGrammar(written: Grammar, { dropsLoops = false, keepsUseless = false } = {}): CompiledGrammar {
  // Repeated rules and rules that can never finish add no word, but would hide a right recursion from Leo's shortcut.
  // Without them, too, every item in the chart is on the way to some word of the language.
  const kept = new Set(keepsUseless ? written.rules : withoutNonGenerating(written).rules);
  const indexes = new Map(
    [...distinctRules(written)].filter(([rule]) => kept.has(rule) && !(dropsLoops && isLoop(rule))),
  );
  const rules = [...indexes.keys()];
  const grammar = { start: written.start, rules };
  const names = variablesOf(grammar);
  const variables = new Map(names.map((name, index) => [name, START + index]));
  const terminals = new Map(terminalsOf(grammar).map((name, index) => [name, END - 1 - index]));
  const nullable = new Set(nullableRounds(grammar).flat());
  const nonEmpty = derivingNonEmptyWords(grammar);

  const dotCount = rules.reduce((count, { body }) => count + body.length + 1, 0);
  const symbolAt = new Int32Array(dotCount).fill(END);
  const ruleAt = new Int32Array(dotCount);
  const isSpent = new Uint8Array(dotCount);
  const firstDots = names.map((): number[] => []);
  let dot = 0;
  for (const [{ head, body }, index] of indexes) {
    ruleAt.fill(index, dot, dot + body.length + 1);
    firstDots[variables.get(head)!]!.push(dot);
    const lastNonEmpty = body.findLastIndex(({ kind, name }) => kind === "terminal" || nonEmpty.has(name));
    isSpent.fill(1, dot + lastNonEmpty + 1, dot + body.length + 1);
    for (const { kind, name } of body) symbolAt[dot++] = (kind === "variable" ? variables : terminals).get(name)!;
    dot++;
  }
  const isNullable = Uint8Array.from(names, (name) => Number(nullable.has(name)));
  return { variables: names, terminals, ruleAt, symbolAt, isSpent, firstDots, isNullable };
}

/** The word as integers, up to its first symbol that the grammar cannot derive. */
export function encodeWord({ terminals }: CompiledGrammar, word: Word): Int32Array {
  const symbols = new Int32Array(word.length);
  for (let index = 0; index < word.length; index++) {
    const symbol = terminals.get(word[index]!);
    if (symbol === undefined) return symbols.subarray(0, index);
    symbols[index] = symbol;
  }
  return symbols;
}
