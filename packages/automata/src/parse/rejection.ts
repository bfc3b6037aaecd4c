// Every item in the chart is on the way to some word, so the chart stops exactly where the word becomes hopeless.
import type { Word } from "../grammar/model.ts";
import { displayName, printWord } from "../text/index.ts";
import type { Chart } from "./chart.ts";
import { type CompiledGrammar, START } from "./compile.ts";

export type GrammarRejection = {
  /** The length of the longest prefix that some word of the language begins with. 0 if the language is empty. */
  position: number;
  /** The terminals that could come after that prefix, and whether it is a word of the language itself. */
  expected: string[];
  canEnd: boolean;
  explanation: string;
};

const MAX_QUOTED = 12;
const MAX_LISTED = 8;

/** The chart must have just read `position` symbols of the word. */
export function explainRejection(
  grammar: CompiledGrammar,
  chart: Chart,
  word: Word,
  position: number,
): GrammarRejection {
  const symbols = chart.expected;
  const expected = [...grammar.terminals].filter(([, symbol]) => symbols.has(symbol)).map(([name]) => name);
  const facts = { position, expected, canEnd: chart.accepts };
  const explanation =
    grammar.firstDots[START]!.length === 0
      ? `The language is empty: ${displayName(grammar.variables[START]!)} derives no string of terminals.`
      : describe(word, facts);
  return { ...facts, explanation };
}

function describe(word: Word, { position, expected, canEnd }: Omit<GrammarRejection, "explanation">): string {
  const choices = expected.slice(0, MAX_LISTED).map((name) => printWord([name]));
  if (expected.length > MAX_LISTED) choices.push("another terminal");
  if (canEnd) choices.push("the end of the word");
  const wanted = choices.length > 1 ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}` : choices[0]!;
  if (word.length === 0) return `The empty word is not in the language: every word begins with ${wanted}.`;
  if (position === word.length) return `The word stops too soon: it must go on with ${wanted}.`;

  const found = printWord([word[position]!]);
  if (position === 0) {
    return expected.length === 0
      ? "The language has only the empty word."
      : `No word of the language begins with ${found}: expected ${wanted}.`;
  }
  const prefix =
    position <= MAX_QUOTED
      ? printWord(word.slice(0, position))
      : `the first ${position.toLocaleString("en-US")} symbols`;
  return `After ${prefix} comes ${found}, but only ${wanted} can come there.`;
}
