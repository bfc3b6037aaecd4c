// The ways in which books write a transition. Each is a pattern over a line's shape, with commas as its anchors,
// so that brackets can be symbols: δ(q, (, Z) = {(q, (Z)}.
import { replaceWith, spanOf, type Report } from "../diagnostics.ts";
import { unitLength } from "../name-table.ts";
import { bulletLength, chunksOf, cutBefore, groupsIn, isSign, shapeOf, splitAt, type Token } from "../tokens.ts";
import { ACTION, actionMove, looksLikeLabel, parseLabel, type WrittenMove } from "./labels.ts";

export type WrittenTransition = WrittenMove & { from: Token[]; to: Token[] };

const STATE = "([^,()→]+)";
const FIELD = "(.[^,]*)";
const DELTA = "(?:[δΔ∂d]|delta)";
const PROGRAM = new RegExp(`^\\(?([^():.\\]→]+?)[):.\\]]?(${ACTION})(\\(.*)$`, "di");
const PAIR = new RegExp(`\\(${FIELD},${STATE}\\)[,;.]?`, "dy");
const FUNCTION = new RegExp(`^${DELTA}?\\(${STATE},${FIELD},(.[^,]*?)\\)(?:[=→∋⊢]|contains|includes)(.*)$`, "di");
const BARE_FUNCTION = new RegExp(`^([^,()→:]+),${FIELD},([^,→]+)→(.+)$`, "d");
const CHOICE = new RegExp(`\\(${STATE},(?:([RN]),)?([^,]+?)\\)(?:[,;|]?(?=\\([^,()]+,)|,?$)`, "dy");
/** Sudkamp's book puts each choice in square brackets. */
const SQUARE_CHOICE = /\[([^,()[\]→]+),(?:([RN]),)?([^,]+?)\](?:,?(?=\[[^,()]+,)|,?$)/dy;
const TUPLE = new RegExp(`\\(?\\(${STATE},${FIELD},(.[^,]*?)(?:\\),?\\(|[;,])${STATE},([^,]+?)`, "d");
const RELATION = new RegExp(`(?=\\(\\()${TUPLE.source}\\)\\)(?:[,;]?(?=\\(\\([^,()]+,)|$)`, "dy");
const FLAT_RELATION = new RegExp(`${TUPLE.source}\\)(?:[,;]?(?=\\([^,()]+,)|$)`, "dy");
const EDGE = /^([^→]+)→([^:→]+):(.*)$/d;

/** The groups of `pattern`, matched again and again to the very end of the tokens. */
function repeated(pattern: RegExp, tokens: Token[]): Token[][][] | undefined {
  const shape = shapeOf(tokens);
  const matches: Token[][][] = [];
  for (pattern.lastIndex = 0; pattern.lastIndex < shape.length;) {
    const match = pattern.exec(shape);
    if (!match) return undefined;
    matches.push(groupsIn(match, tokens));
  }
  return matches;
}

function matching(pattern: RegExp, tokens: Token[]): Token[][] | undefined {
  const match = pattern.exec(shapeOf(tokens));
  return match ? groupsIn(match, tokens) : undefined;
}

/** Without a set's braces and closing punctuation, either of which may be on another line. */
function inside(tokens: Token[]): Token[] {
  const shape = shapeOf(tokens);
  const from = /^(?:(?:[δΔ]|delta)[=:]\{?|\{)?/i.exec(shape)![0].length;
  return tokens.slice(from, Math.max(from, shape.length - /\}?[,;.]?$/.exec(shape)![0].length));
}

/** `q a A → r R w`, also closed up as in the book: `qaA → rRw`. */
function instructionIn(tokens: Token[]): WrittenTransition | undefined {
  const [left = [], right = [], extra] = splitAt(tokens, ({ kind }) => kind === "arrow");
  let fields = chunksOf(left);
  if (fields.length === 1) {
    const starts = new Set<number>();
    for (let at = 0; at < left.length; at += unitLength(left, at)) starts.add(at);
    const units = cutBefore(left, (_, at) => starts.has(at));
    fields = [units.slice(0, -2).flat(), ...units.slice(-2)];
  }
  const [from, read, ...pop] = fields;
  const spaced = right.findIndex((token, at) => at > 0 && token.gap > 0);
  const isSmall = isSign(right[spaced], "rn") && right[spaced + 1]?.gap;
  const at =
    spaced > 0 && (isSmall || isSign(right[spaced], "RN"))
      ? spaced
      : right.findIndex((token, at) => at > 0 && isSign(token, "RN"));
  const push = right.slice(at + 1, right.length > at + 2 && isSign(right.at(-1), ",;.") ? -1 : undefined);
  if (extra || !from?.length || !read || pop.length === 0 || at < 0 || push.length === 0) return undefined;
  const direction = { ...right[at]!, text: right[at]!.text.toUpperCase() };
  return {
    from,
    read,
    pop: pop.flat(),
    to: right.slice(0, at),
    direction,
    push,
    notation: "maheshwari",
    span: spanOf(tokens),
  };
}

/** Gathers transitions line by line. A line may go on with the choices or labels of the one above. */
export class TransitionReader {
  readonly transitions: WrittenTransition[] = [];
  readonly #report: Report;
  /** Reads a line as more of the line above, and says whether it could. */
  #continue: ((tokens: Token[]) => boolean) | undefined;
  /** A line that stopped after its = or colon. */
  #unfinished: Token[] | undefined;

  /** Every choice repeats its line's left side, so without a bound a short text could mean a huge machine. */
  #room: number;

  constructor(report: Report) {
    this.#report = report;
    this.#room = 100_000 + 20 * report.text.length;
  }

  read(line: Token[]): void {
    if (this.#program(line)) return;
    const bullet = line.slice(0, bulletLength(line));
    if (bullet[0]) this.#report.mark("comment", spanOf(bullet));
    const tokens = line.slice(bullet.length);
    const shape = shapeOf(tokens);
    if (inside(tokens).length === 0) return;
    const starts = new Set(
      [...shape.matchAll(new RegExp(`(?<=[})][,;]?(?:and)?)${DELTA}\\(`, "gi"))].map(({ index }) => index),
    );
    for (const piece of cutBefore(tokens, (_, at) => starts.has(at))) {
      const part = starts.size > 0 && /[})][,;]?and$/i.test(shapeOf(piece.slice(-5))) ? piece.slice(0, -3) : piece;
      const isRead = this.#edge(part) || this.#function(part) || this.#relation(part) || this.#continue?.(part);
      if (!isRead && !this.#instruction(part) && !this.#program(part)) this.#refuse(part);
    }
  }

  finish(): void {
    if (this.#unfinished)
      this.#report.add(
        "error",
        spanOf(this.#unfinished),
        "This transition stops too early: it does not say what the move is.",
      );
    this.#unfinished = this.#continue = undefined;
  }

  #add(transition: WrittenTransition): void {
    const shared = transition.notation === "hopcroft" || transition.direction ? [transition.read, transition.pop] : [];
    const sizes = [transition.from, transition.to, ...shared].map(spanOf).map(({ from, to }) => to - from);
    if ((this.#room -= sizes.reduce((sum, size) => sum + size)) >= 0) this.transitions.push(transition);
    else if (this.#report.isNew("too large"))
      this.#report.add(
        "error",
        transition.span,
        "Too many choices share one very long left side. Use shorter names and strings.",
      );
    this.#unfinished = undefined;
  }

  #begin(line: Token[], rest: Token[], more: (tokens: Token[]) => boolean): boolean {
    this.finish();
    this.#continue = more;
    if (rest.length === 0) this.#unfinished = line;
    return rest.length === 0 || more(rest);
  }

  #edge(line: Token[]): boolean {
    const [from, to, rest] = matching(EDGE, line) ?? [];
    if (!from || !to || !rest || chunksOf(from).length > 1 || chunksOf(to).length > 1) return false;
    return this.#begin(line, rest, (tokens) => {
      const pieces = splitAt(tokens, ({ kind }) => kind === "bar").filter((piece) => piece.length > 0);
      const areLabels = pieces.length > 0 && pieces.every(looksLikeLabel);
      if (tokens !== rest && !areLabels) return false;
      for (const label of areLabels ? pieces : [tokens]) {
        const move = parseLabel(label, "a, X → Y", this.#report);
        if (move) this.#add({ ...move, from, to });
      }
      return true;
    });
  }

  #function(line: Token[]): boolean {
    const bare = /^[^,]*,[^]*→[^,]+,/.test(shapeOf(line.slice(0, 200))) ? matching(BARE_FUNCTION, line) : undefined;
    const [from, read, pop, rest] = matching(FUNCTION, line) ?? bare ?? [];
    if (!from || !read || !pop || !rest) return false;
    if (/^(?:[∅Øφϕ]|\{\})[,;.]?$/.test(shapeOf(rest))) return true;
    const first = inside(rest);
    const isRead = this.#begin(line, first, (tokens) => {
      const single = tokens === first ? matching(/^([^,()]+),(?:([RN]),)?([^,]+)$/d, tokens) : undefined;
      const listed = tokens === first ? tokens : inside(tokens);
      const choices = repeated(SQUARE_CHOICE, listed) ?? (single ? [single] : repeated(CHOICE, listed));
      for (const [to = [], [direction] = [], push = []] of choices ?? [])
        this.#add({
          from,
          read,
          pop,
          to,
          push,
          direction,
          notation: direction ? "maheshwari" : "hopcroft",
          span: spanOf([...to, ...push]),
        });
      return choices !== undefined;
    });
    if (!isRead)
      this.#report.add(
        "error",
        spanOf(rest),
        "Each choice is a pair of a state and what to push, as in {(p, XZ), (q, ε)}.",
      );
    return true;
  }

  #relation(line: Token[]): boolean {
    const tuples = repeated(RELATION, inside(line)) ?? repeated(FLAT_RELATION, inside(line));
    if (!tuples?.length) return false;
    this.finish();
    for (const [from = [], read = [], pop = [], to = [], push = []] of tuples)
      this.#add({ from, read, pop, to, push, notation: "lewis", span: spanOf([...from, ...push]) });
    return true;
  }

  #instruction(line: Token[]): boolean {
    const transition = instructionIn(line);
    if (!transition) return false;
    this.finish();
    this.#add(transition);
    return true;
  }

  #program(line: Token[]): boolean {
    const [from, action, rest] = matching(PROGRAM, line) ?? [];
    if (!from || !action || !rest || chunksOf(from).length > 1) return false;
    this.#report.mark("keyword", spanOf(action));
    const isRead = this.#begin(line, rest, (tokens) => {
      const pairs = repeated(PAIR, tokens);
      for (const [symbol = [], to = []] of pairs ?? [])
        this.#add({ ...actionMove(shapeOf(action), symbol, spanOf([...symbol, ...to])), from, to });
      return pairs !== undefined;
    });
    if (!isRead)
      this.#report.add(
        "error",
        spanOf(rest),
        "Each choice is a pair of a symbol and the next line, as in (a, 2) (b, 3).",
      );
    return true;
  }

  #refuse(line: Token[]): void {
    const report = this.#report;
    const span = spanOf(line);
    const shape = shapeOf(line);
    const isTuple = /^\p{L}ₓ?=\(/u.test(shape);
    const isTitle =
      !/[→(=/]|^[^:]+:./.test(shape) &&
      /\p{L}{3}/u.test(shape) &&
      !/^(?:start|accept|final|stack|top|initial)/i.test(shape);
    if (isTuple || isTitle || /^[\p{L}]+:$/u.test(shape)) {
      report.mark("comment", span);
      const fix = replaceWith("Make it a comment", { from: span.from, to: span.from }, "// ");
      if (!/^(?:transitions|rules|moves):$/i.test(shape))
        report.add("warning", span, `“${report.excerpt(span)}” is skipped as a title or remark.`, fix);
    } else if (/→|\(/.test(shape)) {
      report.add(
        "error",
        span,
        "This transition cannot be read. Write it like “p → q: a, X → Y” or “δ(p, a, X) = {(q, Y)}”, with ε for nothing.",
      );
    } else {
      report.add(
        "error",
        span,
        "This line is not a transition or a header. The headers are “start:”, “accept:”, “stack:”, “accept by:” and “top:”.",
      );
    }
  }
}
