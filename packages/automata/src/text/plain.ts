import { terminal, variable, type Grammar, type Rule, type Word } from "../grammar/model.ts";
import type { AcceptanceMode, Move, Pda } from "../pda/model.ts";
import type { Convention } from "./conventions.ts";
import { Report, type Diagnostic, type Mark, type Span } from "./diagnostics.ts";

export function readWord(text: string, alphabet: readonly string[]): Word {
  const known = alphabet.toSorted((a, b) => b.length - a.length);
  const word: Word = [];
  for (let at = 0; at < text.length;) {
    const symbol = known.find((name) => name && text.startsWith(name, at)) ?? text[at]!;
    if (!/^[\sελ]$/.test(symbol)) word.push(symbol);
    at += symbol.length;
  }
  return word;
}
export const printWord = (word: readonly string[]): string =>
  word.join(word.some((s) => s.length > 1) ? " " : "") || "ε";
export const printRule = ({ head, body }: Rule): string => `${head} → ${body.map((s) => s.name).join(" ") || "ε"}`;
export const printGrammar = (grammar: Grammar): string => grammar.rules.map(printRule).join("\n");

export function readGrammar(text: string): {
  grammar: Grammar | null;
  diagnostics: Diagnostic[];
  marks: Mark[];
  ruleSpans: Span[];
} {
  const report = new Report(text);
  const lines = [...text.matchAll(/(\S+?) *(?:->|→)(.*)/g)];
  const heads = lines.map((line) => line[1]!);
  const rules: Rule[] = [];
  const ruleSpans: Span[] = [];
  for (const line of lines)
    for (const body of line[2]!.split("|")) {
      rules.push({
        head: line[1]!,
        body: readWord(body, heads).map((s) => (heads.includes(s) || /[A-Z]/.test(s) ? variable(s) : terminal(s))),
      });
      ruleSpans.push({ from: line.index, to: line.index + line[0].length });
    }
  if (!heads[0]) report.add("error", { from: 0, to: 0 }, "Write a rule.");
  return {
    grammar: heads[0] ? { start: heads[0], rules } : null,
    diagnostics: report.diagnostics(),
    marks: [],
    ruleSpans,
  };
}

export function readLabel(
  text: string,
  convention: Convention,
  known?: { stack: readonly string[]; input: readonly string[] },
): { move: Move | null; diagnostics: Diagnostic[] } {
  const report = new Report(text);
  const parts = /^(.+?),(.+?)(?:->|[→/;])(.+)$/.exec(text);
  if (!parts) report.add("error", { from: 0, to: text.length }, `This is no ${convention} label.`);
  const stack = known?.stack ?? [];
  return {
    move: parts && {
      read: readWord(parts[1]!, known?.input ?? []),
      pop: readWord(parts[2]!, stack),
      push: readWord(parts[3]!, stack),
    },
    diagnostics: report.diagnostics(),
  };
}

export function readPda(text: string): {
  pda: Pda | null;
  diagnostics: Diagnostic[];
  marks: Mark[];
  convention: Convention;
} {
  const header = (name: string): string[] => new RegExp(`^${name}:(.*)`, "m").exec(text)?.[1]?.match(/[^\s,]+/g) ?? [];
  const initialStack = header("stack");
  const transitions = [...text.matchAll(/(\S+) *(?:->|→) *(\S+):(.*)/g)].flatMap((line) => {
    const { move } = readLabel(line[3]!, "sipser", { stack: initialStack, input: [] });
    return move ? [{ from: line[1]!, to: line[2]!, ...move }] : [];
  });
  const start = header("start")[0] ?? "q0";
  const accepting = header("accept");
  const states = [...new Set([start, ...transitions.flatMap((t) => [t.from, t.to]), ...accepting])];
  const acceptBy = (header("accept by").join("-") || "final-state") as AcceptanceMode;
  return {
    pda: { states, start, accepting, initialStack, acceptBy, transitions },
    diagnostics: [],
    marks: [],
    convention: "sipser",
  };
}
