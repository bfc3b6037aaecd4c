// The last stage of reading a grammar: says where the writer may have meant something else than was read.
import { replaceWith, spanOf, type Fix, type Report, type Span } from "../diagnostics.ts";
import { flatten } from "../lists.ts";
import { lowered } from "../names.ts";
import { angled, quote } from "../quoting.ts";
import { isSign, shapeOf, spellingOf } from "../tokens.ts";
import type { Heads } from "./heads.ts";
import { isBare, tokensOf, type Piece } from "./symbols.ts";

/** What was read: the heads as they stand in the text, and each rule's body. */
export type Reading = { heads: Heads; headPieces: Piece[]; bodies: Piece[][]; report: Report };

type Context = Reading & { terminals: Map<string, Piece[]>; variables: Map<string, Piece[]>; hasEpsilon: boolean };

function byName(pieces: Piece[], kind: Piece["kind"]): Map<string, Piece[]> {
  const places = new Map<string, Piece[]>();
  for (const piece of pieces) {
    if (piece.kind !== kind) continue;
    if (!places.has(piece.name)) places.set(piece.name, []);
    places.get(piece.name)!.push(piece);
  }
  return places;
}

const everywhere = (title: string, places: Span[], insert: string): Fix => ({
  title,
  edits: places.map(({ from, to }) => ({ from, to, insert })).sort((a, b) => a.from - b.from),
});

function checkContextFree({ headPieces, terminals, variables, report }: Context): void {
  for (const head of headPieces) {
    const letters = [...head.name];
    if (!isBare(head) || letters.length < 2 || !/^\p{L}+$/u.test(head.name)) continue;
    const isSymbol = (letter: string): boolean => variables.has(letter) || terminals.has(letter);
    const isPlain = /^\p{Ll}\p{Lu}\p{Ll}?$/u.test(head.name);
    const hasVariable = letters.some((letter) => variables.has(letter));
    if (!isPlain && !(hasVariable && letters.every(isSymbol))) continue;
    const name = angled(head.name);
    const fixes = report.isNew(`head ${name}`)
      ? [everywhere(`Make it one variable, ${name}`, variables.get(head.name)!, name)]
      : [];
    const message = hasVariable
      ? `This rule is not context-free: its left side ${head.name} is ${letters.length} symbols, and only one variable may stand there. If it is one name, write ${name}.`
      : `${head.name} is read as the name of one variable. If it is ${letters.length} symbols, this rule is not context-free.`;
    report.add(hasVariable ? "error" : "warning", head, message, ...fixes);
  }
}

function checkVariables({ heads, terminals, variables, report }: Context): void {
  for (const [name, places] of variables) {
    const first = places[0]!;
    const shown = report.excerpt(first);
    if (!heads.has(name)) {
      const fixes = [everywhere("Make it a terminal", places, quote(name))];
      const mayBeEpsilon = isBare(first) ? name === "E" : /^(?:empty|eps|epsilon|lambda|null|nil)$/i.test(name);
      if (mayBeEpsilon) fixes.unshift(everywhere("Write ε", places, "ε"));
      const advice = mayBeEpsilon
        ? "If you mean the empty string, write ε."
        : "Give it a rule, or put it in quotes to make it a terminal.";
      report.add(
        "warning",
        first,
        `${shown} is read as a variable, but it has no rules, so it derives nothing. ${advice}`,
        ...fixes,
      );
      continue;
    }
    // Heads come first among the places, so the others are in bodies.
    const unlike = places.find((place) => (isBare(place) ? !heads.bare.has(name) : !heads.angled.has(name)));
    if (unlike && isBare(unlike))
      report.add("hint", unlike, `${report.excerpt(unlike)} is read as the variable ${shown}.`);
    else if (unlike) {
      const message = `${report.excerpt(unlike)} is read as the variable ${shown}, not as ${shown} between the terminals < and >.`;
      report.add(
        terminals.size === 0 || name.length === 1 ? "warning" : "hint",
        unlike,
        message,
        replaceWith("Make < and > terminals", unlike, `"<" ${name} ">"`),
      );
    }
  }
}

/** S1 is the variable S₁ if that heads a rule, but it could be S followed by the terminal 1. */
function checkDigits({ heads, bodies, terminals, report }: Context): void {
  for (const piece of flatten(bodies)) {
    if (piece.kind !== "variable" || piece.tokens.length < 2) continue;
    const [, stem, digits] = /^(\D+)(\d+)$/.exec(spellingOf(piece.tokens)) ?? [];
    if (!stem || !digits) continue;
    const [shorter, last] = [stem + digits.slice(0, -1), digits.at(-1)!];
    if (digits.length > 1 && heads.has(shorter) && terminals.has(last)) {
      const message = `${stem}${digits} is read as one variable. It could also mean ${shorter} followed by ${last}.`;
      report.add("hint", piece, message, replaceWith(`Write ${shorter} ${last}`, piece, `${shorter} ${last}`));
    }
    if (!heads.has(stem)) continue;
    const hasDigits = [..."0123456789"].some((digit) => terminals.has(digit));
    if (!hasDigits) continue;
    const subscripted = stem + lowered(digits)!;
    report.add(
      "warning",
      piece,
      `${stem}${digits} is read as the one variable ${subscripted}. It could also mean ${stem} followed by ${digits}.`,
      replaceWith(`Write ${subscripted}`, piece, subscripted),
      replaceWith(`Write ${stem} ${digits}`, piece, `${stem} ${digits}`),
    );
  }
}

function checkEpsilon(body: Piece[], { terminals, hasEpsilon, report }: Context): void {
  const span = spanOf(body);
  for (const [at, piece] of body.entries()) {
    if (piece.kind !== "epsilon" || body.length === 1) continue;
    const hasRemark = at === 0 && isSign(body[1]!.tokens[0], "([");
    const isPlain =
      piece.name === "ε" && !hasRemark && ![at - 1, at + 1].some((near) => isSign(body[near]?.tokens[0], ",;/+"));
    const message = `${report.excerpt(piece)} is read as the empty string, so it adds nothing to this body. Another alternative needs a | before it, and a terminal needs quotes.`;
    report.add(
      isPlain ? "hint" : "warning",
      piece,
      message,
      replaceWith("Delete it", piece, ""),
      replaceWith("Make it a terminal", piece, quote(piece.name)),
    );
  }
  if (body.length === 1 && body[0]!.kind === "terminal" && /^[ελ]$/.test(body[0]!.name))
    report.add(
      "hint",
      span,
      "In quotes, this is a terminal. The empty string has no quotes.",
      replaceWith("Write ε", span, "ε"),
    );
  if (hasEpsilon || body.length > 7 || !body.every((piece) => piece.kind === "terminal" && isBare(piece))) return;
  const written = body.map(({ name }) => name).join("");
  const isLoneE = written === "e" && terminals.get("e")!.length === 1 && terminals.size > 1 && !terminals.has("d");
  if (!isLoneE && !/^(?:null|nil|empty|\(empty\)|[∅^∧€])$/i.test(written)) return;
  const message = `${written} is read as input to match, not as the empty string. For the empty string, write ε.`;
  report.add(
    terminals.has("true") ? "hint" : "warning",
    span,
    message,
    replaceWith("Write ε", span, "ε"),
    replaceWith("Keep it as a terminal", span, quote(written)),
  );
}

/** Notation from regular expressions, EBNF and mathematics, which a grammar takes letter by letter. */
function checkShorthand(body: Piece[], next: Piece[] | undefined, report: Report): void {
  const tokens = tokensOf(body);
  const shape = shapeOf(tokens);
  const remark = (pattern: RegExp, severity: "warning" | "hint", message: string): void => {
    const found = pattern.exec(shape);
    if (found) report.add(severity, spanOf(tokens.slice(found.index, found.index + found[0].length)), message);
  };
  remark(
    /…|\.\.\./,
    "warning",
    "These dots are read as terminals. A grammar has no “and so on”: write out every alternative.",
  );
  remark(
    /^\[?(?:a-z|A-Z|[01]-9)\]?$/,
    "warning",
    "This is read symbol by symbol, not as a range. Write out every alternative.",
  );
  remark(
    /[ⁿ⁺²³ⁱᵐᵏ]|(?<=[a-z\d])\^\{?[nmk\d]/,
    "warning",
    "This is read as terminals, not as a power. To repeat something, use a recursive rule such as A → aA | ε.",
  );
  remark(
    /(?<=.)[*+?]$/,
    "hint",
    "This sign is read as a terminal. To repeat something, use a recursive rule such as A → aA | ε.",
  );
  remark(/(?<=.)\\$/, "warning", "This backslash is read as a terminal. A rule goes on to the next line without one.");
  const note = tokens.findIndex(
    (token, at) => at > 0 && token.gap > 0 && isSign(token, "#%") && tokens[at + 1]?.gap !== 0,
  );
  if (note > 0 && /^\p{L}\p{Ll}{2}/u.test(shape.slice(note + 1, note + 4))) {
    const message = `This ${shape[note]} and the words after it are read as symbols. A comment after a rule begins with //.`;
    report.add("warning", tokens[note]!, message, replaceWith("Make it a comment", tokens[note]!, "//"));
  }
  const after = next && shape.includes("(") && shapeOf(tokensOf(next));
  if (after && /^[^()]+\)/.test(after) && shape.lastIndexOf("(") > shape.lastIndexOf(")") && !shape.endsWith("("))
    remark(
      /\((?=[^(]*$)/,
      "warning",
      "Brackets do not group alternatives: this ( is a terminal, and the next | ends the whole body. For a choice inside a body, use a new variable.",
    );
}

export function reportWarnings(reading: Reading): void {
  const { headPieces, bodies, report } = reading;
  const pieces = flatten([headPieces, ...bodies]);
  const context = {
    ...reading,
    terminals: byName(pieces, "terminal"),
    variables: byName(pieces, "variable"),
    hasEpsilon: pieces.some(({ kind }) => kind === "epsilon"),
  };
  checkContextFree(context);
  checkVariables(context);
  checkDigits(context);
  bodies.forEach((body, at) => {
    if (body.length === 0) return;
    checkEpsilon(body, context);
    checkShorthand(body, bodies[at + 1], report);
  });
}
