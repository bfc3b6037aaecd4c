import { Budget, type WorkOptions } from "../budget.ts";
import type { Grammar, Word } from "../grammar/model.ts";
import { Chart } from "./chart.ts";
import { compileGrammar, encodeWord } from "./compile.ts";
import { DirectParser } from "./direct.ts";

const MAX_WORK = 600_000_000;
/** The direct parser's tables pay only for a long word and a grammar of modest size. */
const DIRECT = { leastLength: 512, mostDots: 2048 };

/**
 * Whether the grammar derives each word. Any grammar will do, and a word with a symbol outside its alphabet is rejected.
 * The words share one budget of work; past it, a `LimitError` is thrown and no verdict is guessed.
 */
export function testGrammar(grammar: Grammar, words: Word[], options: WorkOptions = {}): boolean[] {
  const budget = new Budget(
    options.maxWork ?? MAX_WORK,
    words.length === 1 ? "Testing this word" : "Testing these words",
    "Try shorter or fewer words, or a less ambiguous grammar.",
  );
  const compiled = compileGrammar(grammar, { dropsLoops: true });
  const chart = new Chart(compiled, budget);
  let direct: DirectParser | undefined;
  return words.map((word) => {
    const symbols = encodeWord(compiled, word);
    if (symbols.length < word.length) return false;
    if (word.length >= DIRECT.leastLength && compiled.symbolAt.length <= DIRECT.mostDots) {
      // It keeps the loops, but they hold no terminal, so it numbers the terminals alike.
      const verdict = (direct ??= new DirectParser(grammar, budget)).decide(symbols);
      if (verdict !== null) return verdict;
    }
    return chart.read(symbols) === word.length && chart.accepts;
  });
}
