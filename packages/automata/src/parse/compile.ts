// A grammar as integers, for the parser's inner loop. All bodies lie in one array, each followed by END, so a dotted
// rule A → α•β is one index (a "dot") and moving the dot is adding one. Linear in the size of the grammar.
import { type Grammar, ruleKey, terminalsOf, variablesOf, type Word } from "../grammar/model.ts";
import { inferInRounds, nullableRounds, withoutNonGenerating } from "../grammar/rounds.ts";

/** Variables count up from START, and terminals count down from below END. */
export const START = 0;
export const END = -1;

export type CompiledGrammar = {
  terminals: Map<string, number>;
  /** By dot: the symbol after it, or END. */
  symbolAt: Int32Array;
  /** By dot: 1 if what follows it derives ε and nothing else. */
  isSpent: Uint8Array;
  /** By variable: the dot at the left end of each of its rules. */
  firstDots: number[][];
  /** By variable: 1 if it derives ε. */
  isNullable: Uint8Array;
};

export function compileGrammar(written: Grammar): CompiledGrammar {
  // Repeated rules and rules that can never finish add no word, but would hide a right recursion from Leo's shortcut.
  // Without them, too, every item in the chart is on the way to some word of the language.
  const rules = [...new Map(withoutNonGenerating(written).rules.map((rule) => [ruleKey(rule), rule])).values()];
  const grammar = { start: written.start, rules };
  const names = variablesOf(grammar);
  const variables = new Map(names.map((name, index) => [name, START + index]));
  const terminals = new Map(terminalsOf(grammar).map((name, index) => [name, END - 1 - index]));
  const nullable = new Set(nullableRounds(grammar).flat());
  const nonEmpty = derivingNonEmptyWords(grammar);

  const dotCount = rules.reduce((count, { body }) => count + body.length + 1, 0);
  const symbolAt = new Int32Array(dotCount).fill(END);
  const isSpent = new Uint8Array(dotCount);
  const firstDots = names.map((): number[] => []);
  let dot = 0;
  for (const { head, body } of rules) {
    firstDots[variables.get(head)!]!.push(dot);
    const lastNonEmpty = body.findLastIndex(({ kind, name }) => kind === "terminal" || nonEmpty.has(name));
    isSpent.fill(1, dot + lastNonEmpty + 1, dot + body.length + 1);
    for (const { kind, name } of body) symbolAt[dot++] = (kind === "variable" ? variables : terminals).get(name)!;
    dot++;
  }
  const isNullable = Uint8Array.from(names, (name) => Number(nullable.has(name)));
  return { terminals, symbolAt, isSpent, firstDots, isNullable };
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

/** Holds only for a grammar whose rules can all finish. */
function derivingNonEmptyWords({ rules }: Grammar): Set<string> {
  const inferences = rules.flatMap(({ head, body }) =>
    body.map(({ kind, name }) => ({ conclusion: head, premises: kind === "variable" ? [name] : [] })),
  );
  return new Set(inferInRounds(inferences).flat());
}
