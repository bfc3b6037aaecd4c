import {
  convertGrammar,
  cykTable,
  isInForm,
  terminalsOf,
  variablesOf,
  type Grammar,
  type Word,
} from "@stackroom/automata";
import { requireAtMost } from "../exports/limits.ts";
import type { ExportOptions } from "../exports/request.ts";
import { SHORTER, wordOf } from "../exports/words.ts";
import { environment, fitted } from "./document.ts";
import { grammarLatex } from "./grammar.ts";
import { MAX_CHARACTERS_ACROSS } from "./parsing.ts";
import { EPSILON, Notation, together, widthOf, wrapped } from "./symbols.ts";

const MAX_CYK_SYMBOLS = 30;
const CELL_WIDTH = 14;

function tableOf(grammar: Grammar, word: Word, notation: Notation): string[] {
  const { accepted, cells } = cykTable(grammar, word);
  const start = `$${notation.variable(grammar.start)}$`;
  const verdict = `the grammar ${accepted ? "derives" : "does not derive"} $${notation.word(word)}$.`;
  if (word.length === 0) {
    return [`The empty word has no CYK table. ${start} has ${accepted ? "an" : "no"} $${EPSILON}$-rule, so ${verdict}`];
  }

  const names = [...word, ...cells.flatMap(({ variables }) => variables)];
  const widest = names.reduce((most, name) => Math.max(most, widthOf(name)), CELL_WIDTH);
  requireAtMost(widest * word.length, MAX_CHARACTERS_ACROSS, "A CYK table in LaTeX", "characters across", SHORTER);
  const cellOf = (variables: string[]): string => {
    const pieces = variables.map((name) => ({ latex: notation.variable(name), width: widthOf(name) + 1 }));
    const lines = wrapped(pieces, CELL_WIDTH).map((line) => line.map(({ latex }) => latex).join(", "));
    return lines.length > 1 ? `\\begin{matrix} ${lines.join(", \\\\ {}")} \\end{matrix}` : (lines[0] ?? "\\emptyset");
  };
  const rows = word.map((_, row) => {
    const length = word.length - row;
    const entries = cells
      .filter(({ from, to }) => to - from === length)
      .map(({ variables }) => `$${cellOf(variables)}$`);
    return `${length} & ${entries.join(" & ")} \\\\ \\cline{2-${Math.min(row + 2, word.length) + 1}}`;
  });
  const symbols = word.map(
    (name) => `\\multicolumn{1}{c}{$${together(notation.pieces([{ kind: "terminal", name }]))}$}`,
  );
  const table = environment(
    "tabular",
    ["\\cline{2-2}", ...rows, ["\\multicolumn{1}{c}{}", ...symbols].join(" &\n")],
    `{r|*{${word.length}}{c|}}`,
  );
  return [
    `The CYK table of $${notation.word(word)}$. A cell in row $n$ holds the variables that derive the $n$ symbols from its column onwards.`,
    fitted(`\\renewcommand{\\arraystretch}{1.4}%\n${table}`),
    `The top cell ${accepted ? "holds" : "lacks"} ${start}, so ${verdict}`,
  ];
}

/** As on the page, a grammar that is not in Chomsky normal form is converted by the default recipe, and shown. */
export function cykLatex(given: Grammar, options: ExportOptions): string[] {
  const word = wordOf(options, terminalsOf(given));
  requireAtMost(word.length, MAX_CYK_SYMBOLS, "A CYK table in LaTeX", "symbols", SHORTER);
  const grammar = isInForm(given, "cnf") ? given : convertGrammar(given, "cnf").grammar;
  const notation = new Notation(variablesOf(grammar), [...given.rules, ...grammar.rules]);
  const table = tableOf(grammar, word, notation);
  if (grammar === given) return table;
  return [
    "CYK needs Chomsky normal form, so the grammar is first converted to this one:",
    ...grammarLatex(grammar, notation),
    ...table,
  ];
}
