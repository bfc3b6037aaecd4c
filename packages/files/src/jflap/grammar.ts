// What all versions of JFLAP share about grammars.
import { InputError, printGrammar, type Rule } from "@stackroom/automata";
import { checkLimit, FILE_LIMITS } from "../limits.ts";
import type { OpenedGrammar, ReadOptions } from "../model.ts";
import type { Element } from "../read/xml.ts";
import { quoted } from "../wording.ts";
import { fieldText, symbolsIn, type Splitter } from "./fields.ts";
import type { Findings } from "./findings.ts";

export type SavedGrammar = {
  kind: "grammar";
  at: Element;
  productions: { left?: Element; right?: Element }[];
  split: Splitter;
  isVariable: (symbol: string) => boolean;
  /** Undefined where the first rule's head is the start, and empty if the file should name one but does not. */
  start?: string;
};

const BAR_MESSAGES = {
  terminal: "To JFLAP, | is a terminal and does not mean “or”, so it is read as a terminal in",
  or: "JFLAP takes | for a terminal, but it is read as “or” in",
};

function startOf({ at, start }: SavedGrammar, rules: Rule[], findings: Findings): string {
  const first = rules[0]?.head ?? "S";
  if (rules.length === 0)
    findings.add("start", "warning", at, "This grammar has no rules, so its start variable derives nothing.");
  else if (start === "")
    findings.add("start", "error", at, "This grammar needs a start variable. Name one after “start:”.");
  return start || first;
}

export function grammarFrom(
  title: string,
  saved: SavedGrammar,
  findings: Findings,
  { bar = "terminal" }: ReadOptions,
): OpenedGrammar {
  const { productions, split, isVariable } = saved;
  const rules: Rule[] = [];
  let [hasOtherReading, size] = [false, 0];
  for (const { left, right } of productions) {
    const [leftText, rightText] = [fieldText(left), fieldText(right)];
    checkLimit("This grammar", (size += rightText.length), FILE_LIMITS.symbols, "symbols");
    const shown = quoted(`${leftText || "ε"} → ${rightText || "ε"}`);
    const [head, ...more] = split(leftText);
    if (head === undefined || more.length > 0 || !isVariable(head))
      throw new InputError(`This grammar is not context-free: the left side of ${shown} is not one variable.`);
    const hasBar = right !== undefined && rightText.includes("|");
    if (hasBar) findings.add("bar", bar === "or" ? "hint" : "warning", right, `${BAR_MESSAGES[bar]} ${shown}.`);
    hasOtherReading ||= hasBar;
    for (const text of hasBar && bar === "or" ? rightText.split("|").map((part) => part.trim()) : [rightText]) {
      const names = symbolsIn(right, split, findings, text);
      rules.push({ head, body: names.map((name) => ({ kind: isVariable(name) ? "variable" : "terminal", name })) });
    }
    checkLimit("This grammar", rules.length, FILE_LIMITS.parts, "rules");
  }
  const grammar = { start: startOf(saved, rules, findings), rules };
  const diagnostics = findings.list();
  const text = (saved.start === "" && rules.length > 0 ? "start: \n" : "") + printGrammar(grammar);
  return { kind: "grammar", title, grammar, text, notes: [], diagnostics, hasOtherReading };
}
