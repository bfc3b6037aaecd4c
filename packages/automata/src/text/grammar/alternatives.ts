// The second stage of reading a grammar: parts each right side into alternatives, and drops closing punctuation.
import { EPSILON_WORD } from "../characters.ts";
import { replaceWith, spanOf, type Report, type Span } from "../diagnostics.ts";
import { fitted, flatten } from "../lists.ts";
import { quote } from "../quoting.ts";
import { chunksOf, isSign, shapeOf, spellingOf, type Token } from "../tokens.ts";
import type { Group } from "./layout.ts";

/** One body. An empty one has the span of the bar or arrow beside it. */
export type Alternative = { group: Group; tokens: Token[]; span: Span };

const PUNCTUATION = ",;.";

const numberOf = ({ right }: Group): string =>
  /(?:\(\d+(?:\.\d+)?\)|\[\d+\])$/.exec(shapeOf(right.slice(-9)))?.[0] ?? "";

/** Drops an equation's number, set off at the end of its line by at least `gap`. */
function dropNumber(group: Group, gap: number, report: Report): void {
  const { right } = group;
  const { length } = numberOf(group);
  if (!length || length === right.length || right.at(-length)!.gap < gap || right.at(-length - 1)!.kind === "bar")
    return;
  const span = spanOf(right.splice(-length));
  report.mark("comment", span);
  report.add("hint", span, `${report.excerpt(span)} is read as the rule's number, not as terminals.`);
}

/** A final , ; or . closes a sentence in `S → ab;` but is a terminal in `Stmt → id = E ;`. The other rules tell which. */
function dropPunctuation(groups: Group[], report: Report): void {
  const endsInSign = ({ right, isSeparated }: Group): boolean =>
    !isSeparated && right.length > 1 && isSign(right.at(-1), PUNCTUATION) && right.at(-2)!.kind !== "bar";
  if (!groups.some(endsInSign)) return;
  const isClosed = (group: Group): boolean => group.isSeparated || endsInSign(group);
  const allButLast = groups.length > 1 && groups.slice(0, -1).every(isClosed);
  const all = allButLast && isClosed(groups.at(-1)!);
  const inner = flatten(groups.map((group) => (endsInSign(group) ? group.right.slice(0, -1) : group.right)));
  const terminals = new Set(inner.filter((token) => isSign(token, PUNCTUATION)).map(({ text }) => text));
  const usesQuotes = inner.some(({ kind }) => kind === "quoted");
  for (const group of groups.filter(endsInSign)) {
    const { right } = group;
    const sign = right.at(-1)!;
    const before = right.slice(right.findLastIndex(({ kind }) => kind === "bar") + 1, -1);
    const isSure = all || shapeOf(before) === "ε" || EPSILON_WORD.test(spellingOf(before));
    const isList = allButLast && (groups.length > 2 || sign.text === ",");
    const drops =
      isSure ||
      (!terminals.has(sign.text) &&
        (sign.gap === 0 || isList || (groups.length === 1 && (usesQuotes || before.length < right.length - 1))));
    const keep = replaceWith("Make it a terminal", sign, quote(sign.text));
    const remove = replaceWith("Delete it", sign, "");
    if (drops) report.mark("operator", right.pop()!);
    if (isSure || terminals.has(sign.text)) continue;
    const mayEndStatement = sign.text === ";" && (sign.gap > 0 || /[=)]/.test(shapeOf(before)));
    const isLikely = !drops || isList || !mayEndStatement;
    const reading = drops ? "the end of the rule, not as a terminal" : "a terminal, not as the end of the rule";
    report.add(isLikely ? "hint" : "warning", sign, `This “${sign.text}” is read as ${reading}.`, keep, remove);
  }
}

/** Some courses part alternatives with /. That is sure only in a text with no bar, where a / stands next to ε. */
function considerSlashes(groups: Group[], report: Report): void {
  const shapes = groups.map(({ right }) => shapeOf(right)).join("\n");
  if (shapes.includes("|") || !shapes.includes("/")) return;
  const slashes = groups.flatMap(({ right }) => right.filter((token) => isSign(token, "/")));
  const fix = { title: "Write | for every /", edits: slashes.map(({ from, to }) => ({ from, to, insert: "|" })) };
  if (/\/[ε∈]|[ε∈]\//.test(shapes)) {
    for (const slash of slashes) slash.kind = "bar";
    report.add("warning", slashes[0]!, "Each / is read as a bar between alternatives, not as a terminal.", fix);
  } else {
    const message = "This / is read as a terminal. To part alternatives, write |.";
    report.add(/[-+*]/.test(shapes) ? "hint" : "warning", slashes[0]!, message, fix);
  }
}

/** A comma is a terminal, but `S → aSb, ab` in a grammar with no other choice is probably a list of alternatives. */
function considerCommas(groups: Group[], report: Report): void {
  const heads = new Set(groups.map(({ head }) => spellingOf(head)));
  if (heads.size < groups.length || groups.some(({ right }) => /[|([]/.test(shapeOf(right)))) return;
  for (const { right } of groups) {
    const comma = right.find((token, at) => at > 0 && isSign(token, ",") && token.gap === 0 && right[at + 1]?.gap);
    if (comma)
      report.add(
        "warning",
        comma,
        "This comma is read as a terminal. To part alternatives, write |.",
        replaceWith("Write |", comma, " |"),
      );
  }
}

/** The word “or” in a grammar with no bar, and the commas that EBNF puts between symbols, are probably no terminals. */
function considerJoiners(groups: Group[], report: Report): void {
  const hasBar = groups.some(({ right }) => right.some(({ kind }) => kind === "bar"));
  const hasChoice = hasBar || new Set(groups.map(({ head }) => spellingOf(head))).size < groups.length;
  for (const { right } of groups) {
    const or =
      !hasChoice &&
      chunksOf(right)
        .slice(1, -1)
        .find((chunk) => shapeOf(chunk) === "or");
    if (or) {
      const message = "This “or” is read as input to match. To part alternatives, write |.";
      report.add("warning", spanOf(or), message, replaceWith("Write |", spanOf(or), "|"));
    }
    const comma = right.find(
      (token, at) => isSign(token, ",") && token.gap === 0 && right[at - 1]?.kind === "quoted" && right[at + 1]?.gap,
    );
    if (comma) {
      const message = "This comma is read as a terminal. The symbols of a body need only spaces between them.";
      report.add("warning", comma, message, replaceWith("Delete it", comma, ""));
    }
  }
}

export function alternativesOf(groups: Group[], report: Report): Alternative[] {
  const areCounted = groups.length > 1 && groups.every((group, at) => numberOf(group).slice(1, -1) === `${at + 1}`);
  for (const group of groups) dropNumber(group, areCounted ? 1 : 2, report);
  dropPunctuation(groups, report);
  considerSlashes(groups, report);
  considerCommas(groups, report);
  considerJoiners(groups, report);
  const alternatives: Alternative[] = [];
  for (const group of groups) {
    let opener = group.arrow;
    let tokens: Token[] = [];
    const close = (bar?: Token): void => {
      report.mark("operator", opener);
      alternatives.push({ group, tokens: fitted(tokens), span: tokens[0] ? spanOf(tokens) : spanOf([opener]) });
      if (tokens[0]) return;
      const fixes = [replaceWith("Write ε", { from: opener.to, to: opener.to }, " ε")];
      const isDoubled = bar && opener.kind === "bar";
      if (isDoubled && bar.gap === 0) fixes.push(replaceWith("Make || a terminal", spanOf([opener, bar]), '"||"'));
      const needsWarning = isDoubled || (bar && /[\r\n]/.test(report.text.slice(opener.to, bar.from)));
      report.add(
        needsWarning ? "warning" : "hint",
        opener,
        "Nothing is written after this, so the alternative is read as ε.",
        ...fixes,
      );
    };
    for (const token of group.right) {
      if (token.kind !== "bar") tokens.push(token);
      else {
        close(token);
        [opener, tokens] = [token, []];
      }
    }
    close();
  }
  return alternatives;
}
