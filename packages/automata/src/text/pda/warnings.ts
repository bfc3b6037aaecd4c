// Says where a machine that could be read is probably not the one its writer meant.
import type { Pda } from "../../pda/model.ts";
import { replaceWith, spanOf, type Fix, type Report } from "../diagnostics.ts";
import { quote } from "../quoting.ts";
import { chunksOf, shapeOf, spellingOf } from "../tokens.ts";
import type { Headers } from "./headers.ts";
import type { WrittenTransition } from "./notations.ts";

/** `written` has an entry for each of the machine's transitions, and `declared` is the `states:` header. */
type Reading = { pda: Pda; written: WrittenTransition[]; headers: Headers; declared: string[]; report: Report };

const addHeader = (line: string): Fix => replaceWith(`Add “${line}”`, { from: 0, to: 0 }, `${line}\n`);
const spell = (name: string): string => (/^[\p{L}\p{N}$#]+$/u.test(name) ? name : quote(name));

export function reportNoStart(first: string, report: Report): void {
  const message = "There is no “start:” line. Name the start state.";
  report.add("error", { from: 0, to: 0 }, message, addHeader(`start: ${spell(first)}`));
}

function checkHeaders({ pda, written, headers, declared, report }: Reading): void {
  const first = written[0]?.span ?? { from: 0, to: 0 };
  if (!headers.start) {
    const message = `There is no “start:” line, so the first state, ${spell(pda.start)}, is taken as the start.`;
    report.add("warning", first, message, addHeader(`start: ${spell(pda.start)}`));
  }
  if (!headers.accept && pda.acceptBy !== "empty-stack") {
    const message =
      "No state is accepting, so every word is rejected. Add an “accept:” line, or accept by empty stack.";
    report.add("warning", first, message, ...(headers.acceptBy ? [] : [addHeader("accept by: empty stack")]));
  } else if (
    !headers.acceptBy &&
    pda.acceptBy === "final-state" &&
    ["lewis", "program"].includes(written[0]?.notation ?? "")
  ) {
    const message = "This machine accepts by final state alone. Books with this notation also ask for an empty stack.";
    report.add("hint", first, message, addHeader("accept by: both"));
  }
  const stack = headers.stack?.value ?? [];
  if (headers.stack && pda.initialStack.length > 1 && /^\p{L}\p{Ll}{2,}$/u.test(report.excerpt(spanOf(stack)))) {
    const fix = replaceWith("Make it one symbol", spanOf(stack), quote(spellingOf(stack)));
    report.add(
      "warning",
      spanOf(stack),
      `This is read as ${stack.length} stack symbols. A longer name needs quotes.`,
      fix,
    );
  }
  if (written.length === 0) return;
  const used = new Set([...declared, ...pda.transitions.flatMap(({ from, to }) => [from, to])]);
  const check = (state: string, header: Headers["start"]): void => {
    if (header && !used.has(state))
      report.add(
        "warning",
        header.span,
        `No transition mentions the state ${spell(state)}. Is it spelled differently there?`,
      );
  };
  check(pda.start, headers.start);
  for (const state of pda.accepting) if (state !== pda.start) check(state, headers.accept);
}

function checkMoves({ pda, written, headers, report }: Reading): void {
  const pushed = new Set([...pda.initialStack, ...pda.transitions.flatMap(({ push }) => push)]);
  const popped = new Set([...pda.initialStack, ...pda.transitions.flatMap(({ pop }) => pop)]);
  const bottom =
    pda.initialStack.length === 1 && /^[$#⊥Zz]/.test(pda.initialStack[0]!) ? pda.initialStack[0] : undefined;
  pda.transitions.forEach(({ read, pop, push }, at) => {
    const move = written[at]!;
    for (const name of pop) {
      if (pushed.has(name) || !report.isNew(`unpushed ${name}`)) continue;
      const message = `${spell(name)} is never on the stack, so a move that pops it can never be made.`;
      if (headers.stack || pda.initialStack.length > 0) report.add("hint", spanOf(move.pop), message);
      else
        report.add(
          "warning",
          spanOf(move.pop),
          `${message} The stack starts empty unless a “stack:” line says otherwise.`,
          addHeader(`stack: ${spell(name)}`),
        );
    }
    if (
      !headers.top &&
      bottom &&
      pop[0] === bottom &&
      push[0] === bottom &&
      push.at(-1) !== bottom &&
      report.isNew("top")
    ) {
      const message = `The top of the stack is read on the left, so this leaves ${spell(bottom)} on top. Does your book write the top on the right?`;
      report.add("warning", spanOf(move.push), message, addHeader("top: right"), addHeader("top: left"));
    }
    const remark = chunksOf(move.push).find(
      (chunk, at) => at > 0 && /^\(?\p{L}\p{Ll}{2,}\)?$/u.test(shapeOf(chunk)) && !popped.has(spellingOf(chunk)),
    );
    if (remark && !headers.stackAlphabet) {
      const message = `“${spellingOf(remark)}” is read as a symbol to push, but no move pops it. A comment after a move begins with //.`;
      report.add("warning", spanOf(remark), message);
    }
    const isWord = read.length > 1 && /^\p{L}+$/u.test(shapeOf(move.read)) && move.read[1]!.gap === 0;
    if (isWord && move.notation !== "lewis" && report.isNew(`word ${spellingOf(move.read)}`)) {
      const span = spanOf(move.read);
      const fix = replaceWith("Make it one symbol", span, quote(spellingOf(move.read)));
      report.add("hint", span, `${report.excerpt(span)} is read as ${read.length} input symbols, not as one.`, fix);
    }
  });
}

export function reportWarnings(reading: Reading): void {
  checkHeaders(reading);
  checkMoves(reading);
}
