// What a grammar does with one word: its tree, its derivation and its CYK table.
import { cykTable, sententialForms, terminalsOf, type Grammar, type TreeNode } from "@stackroom/automata";
import { requireAtMost } from "../exports/limits.ts";
import type { ExportOptions } from "../exports/request.ts";
import { derivationOf, SHORTER, treeOf, wordOf } from "../exports/words.ts";
import { environment, fitted, indented } from "./document.ts";
import { aligned, continued, LINE_WIDTH } from "./grammar.ts";
import { EPSILON, together, totalWidth, widthOf, wrapped, type Notation, type Piece } from "./symbols.ts";

/** A larger tree could not be read on a page. */
const MOST_NODES = 300;
const MOST_CYK_SYMBOLS = 30;
/** TeX measures nothing wider than 5.75 m, even to shrink it. */
const MOST_CHARACTERS_ACROSS = 1_500;
const [CELL_WIDTH, RULE_WIDTH] = [14, 30];

export function treeLatex(grammar: Grammar, options: ExportOptions, notation: Notation): string[] {
  const { word, nodes } = treeOf(grammar, options, MOST_NODES);
  const across = ({ symbol, children }: TreeNode): number =>
    Math.max(
      widthOf(symbol?.name ?? "") + 3,
      children.reduce((sum, child) => sum + across(nodes[child]!), 0),
    );
  requireAtMost(across(nodes[0]!), MOST_CHARACTERS_ACROSS, "A tree in LaTeX", "characters across", SHORTER);
  const linesOf = ({ symbol, children }: TreeNode): string[] => {
    const label = `$${symbol ? notation.symbol(symbol) : EPSILON}$`;
    // These four mean something to forest, unless they are in braces.
    const opening = /[[\],=]/.test(label) ? `[{${label}}` : `[${label}`;
    const below = children.flatMap((child) => linesOf(nodes[child]!));
    if (children.every((child) => nodes[child]!.children.length === 0)) return [`${[opening, ...below].join(" ")}]`];
    return [opening, ...indented(below), "]"];
  };
  // A column for each subtree is the page's layout too, and far quicker than forest's tight packing.
  const style = "for tree={fit=band, parent anchor=south, child anchor=north}";
  return [`A parse tree of $${notation.word(word)}$:`, fitted(environment("forest", [style, ...linesOf(nodes[0]!)]))];
}

export function derivationLatex(grammar: Grammar, options: ExportOptions, notation: Notation): string[] {
  const { order = "leftmost" } = options;
  const { word, [order]: rules } = derivationOf(grammar, options);
  const forms = sententialForms(grammar, rules, order);
  const ruleWidths = rules.map((rule) => {
    const { head, body } = grammar.rules[rule]!;
    return widthOf(head) + 4 + totalWidth(notation.pieces(body));
  });
  const beside = Math.max(...ruleWidths);
  const showsRules = beside <= RULE_WIDTH;
  const width = LINE_WIDTH - widthOf(grammar.start) - (showsRules ? beside : 0);
  const [first, ...rest] = forms.map((form) => {
    const kinds = form.map(({ kind }) => kind);
    const next = order === "leftmost" ? kinds.indexOf("variable") : kinds.lastIndexOf("variable");
    const underlined = (piece: Piece): Piece => ({
      ...piece,
      latex: piece.latex.replace(/^(\\; )?(.*)$/, "$1\\underline{$2}"),
    });
    return continued(
      notation.pieces(form).map((piece, at) => (at === next ? underlined(piece) : piece)),
      width,
    );
  });
  const lines = rest.map((form, step) => {
    const rule = showsRules ? ` && (${notation.rule(grammar.rules[rules[step]!]!)})` : "";
    return `${step === 0 ? first! : " "} &\\Rightarrow ${form}${rule}`;
  });
  return [
    `A ${order} derivation of $${notation.word(word)}$. Each step replaces the underlined variable.`,
    ...aligned(lines),
  ];
}

export function cykLatex(grammar: Grammar, options: ExportOptions, notation: Notation): string[] {
  const word = wordOf(options, terminalsOf(grammar));
  requireAtMost(word.length, MOST_CYK_SYMBOLS, "A CYK table in LaTeX", "symbols", SHORTER);
  const { accepted, cells } = cykTable(grammar, word);
  const start = `$${notation.variable(grammar.start)}$`;
  const verdict = `the grammar ${accepted ? "derives" : "does not derive"} $${notation.word(word)}$.`;
  if (word.length === 0) {
    return [`The empty word has no CYK table. ${start} has ${accepted ? "an" : "no"} $${EPSILON}$-rule, so ${verdict}`];
  }

  const names = [...word, ...cells.flatMap(({ variables }) => variables)];
  const widest = names.reduce((most, name) => Math.max(most, widthOf(name)), CELL_WIDTH);
  requireAtMost(widest * word.length, MOST_CHARACTERS_ACROSS, "A CYK table in LaTeX", "characters across", SHORTER);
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
