// Reads a grammar in stages: tokens, rules, alternatives, symbols, and then warnings. Linear in the text's length.
import { ruleKey, type Grammar, type GrammarSymbol, type Rule } from "../../grammar/model.ts";
import {
  replaceWith,
  Report,
  spanOf,
  type Diagnostic,
  type Mark,
  type ReadOptions,
  type Span,
} from "../diagnostics.ts";
import { fitted } from "../lists.ts";
import { tokenise } from "../tokenise.ts";
import { alternativesOf } from "./alternatives.ts";
import { reportWarnings } from "./warnings.ts";
import { Heads } from "./heads.ts";
import { layOut, type Group } from "./layout.ts";
import { pieceOf, symbolsOf, type Piece } from "./symbols.ts";

export type GrammarReading = {
  /** Null exactly when a diagnostic is an error. */
  grammar: Grammar | null;
  diagnostics: Diagnostic[];
  /** How each symbol was read, in the order of the text, also when there are errors. */
  marks: Mark[];
  /** Where each rule's body stands, by the rule's index. */
  ruleSpans: Span[];
};

function readHeads(groups: Group[], heads: Heads, report: Report): Map<Group, Piece> {
  const pieces = new Map<Group, Piece>();
  groups.forEach((group, at) => {
    const { head: tokens, arrow } = group;
    if (tokens.length === 0) {
      const fixes = at > 0 ? [replaceWith("Make it an alternative of the rule above", arrow, "|")] : [];
      report.add("error", arrow, "This rule has no variable before its arrow. A rule looks like S → aSb.", ...fixes);
      return;
    }
    const name = heads.add(tokens, report);
    if (name !== undefined) pieces.set(group, pieceOf("variable", name, tokens));
  });
  heads.admitAngled();
  return pieces;
}

/** Reads a grammar as people write or paste it. It never throws: its errors and warnings are in `diagnostics`. */
export function readGrammar(text: string, options?: ReadOptions): GrammarReading {
  const report = new Report(text, options);
  const layout = layOut(tokenise(report), report);
  const heads = new Heads();
  const headOf = readHeads(layout.groups, heads, report);
  const headPieces = [...headOf.values()];
  const alternatives = alternativesOf(layout.groups, report);
  const bodies = symbolsOf(alternatives, heads, report);
  reportWarnings({ heads, headPieces, bodies, report });
  for (const pieces of [headPieces, ...bodies]) {
    for (const piece of pieces) report.mark(piece.kind, piece, piece.kind === "epsilon" ? undefined : piece.name);
  }

  const start = layout.start ? heads.read(layout.start, report) : headPieces[0]?.name;
  if (layout.start && start !== undefined) {
    const span = spanOf(layout.start);
    report.mark("variable", span, start);
    if (!heads.has(start))
      report.add("warning", span, `The start variable ${report.excerpt(span)} has no rules, so the language is empty.`);
  }
  if (start === undefined && !report.failed)
    report.add("error", { from: 0, to: 0 }, "There are no rules yet. Write one like S → aSb | ε.");

  const rules: Rule[] = [];
  const ruleSpans: Span[] = [];
  const seen = new Map<string, Set<string>>();
  alternatives.forEach(({ group, span }, at) => {
    const head = headOf.get(group)?.name;
    if (head === undefined) return;
    const body: GrammarSymbol[] = [];
    for (const { kind, name } of bodies[at]!) if (kind !== "epsilon") body.push({ kind, name });
    const known = seen.get(head) ?? new Set();
    if (known.size === known.add(ruleKey({ head: "", body })).size)
      report.add("hint", span, "This rule is already in the grammar.");
    seen.set(head, known);
    rules.push({ head, body: fitted(body) });
    ruleSpans.push(span);
  });
  const grammar = report.failed || start === undefined ? null : { start, rules };
  return { grammar, diagnostics: report.diagnostics(), marks: report.marks(), ruleSpans: grammar ? ruleSpans : [] };
}
