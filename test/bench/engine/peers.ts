// What the engine is measured beside. All but nearley are written here, plainly, after the method that they stand for.
import nearley from "nearley";
import type { Grammar, Pda, Word } from "../../../packages/automata/src/index.ts";

/** The postprocessors drop each subtree, so that nearley keeps no more than it needs for a verdict. */
export function nearleyAccepts({ start, rules }: Grammar, text: string): boolean {
  const ParserRules = rules.map(({ head, body }) => ({
    name: head,
    symbols: body.map(({ kind, name }) => (kind === "variable" ? name : { literal: name })),
    postprocess: () => null,
  }));
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled({ ParserStart: start, ParserRules }));
  try {
    return parser.feed(text).results.length > 0;
  } catch (error) {
    // A syntax error is the one that says where.
    if (error instanceof Error && "offset" in error) return false;
    throw error;
  }
}

const [PUSHING, POPPING, STUCK] = [0, 1, -1];
const [BOTTOM, COUNTER] = [0, 1];
const cellOf = (state: number, code: number, top: number): number => (state * 128 + code) * 2 + top;
const NEXT_STATE = new Int8Array(2 * 128 * 2).fill(STUCK);
NEXT_STATE[cellOf(PUSHING, "a".charCodeAt(0), BOTTOM)] = PUSHING;
NEXT_STATE[cellOf(PUSHING, "a".charCodeAt(0), COUNTER)] = PUSHING;
NEXT_STATE[cellOf(PUSHING, "b".charCodeAt(0), COUNTER)] = POPPING;
NEXT_STATE[cellOf(POPPING, "b".charCodeAt(0), COUNTER)] = POPPING;

/** A table-driven loop for the aⁿbⁿ machine alone, on ASCII letters: the least that running it can cost. */
export function loopAccepts(word: Word): boolean {
  const stack = new Uint8Array(word.length + 1);
  let top = 0;
  let state = PUSHING;
  for (let i = 0; i < word.length; i++) {
    state = NEXT_STATE[cellOf(state, word[i]!.charCodeAt(0), stack[top]!)]!;
    if (state === STUCK) return false;
    if (state === PUSHING) stack[++top] = COUNTER;
    else top--;
  }
  return state === POPPING && top === 0;
}

/** Breadth-first search over configurations, each with its own copy of the stack. It accepts by final state. */
export function searchAccepts({ start, initialStack, accepting, transitions }: Pda, word: Word): boolean {
  let level = [{ state: start, position: 0, stack: initialStack.toReversed() }];
  while (level.length > 0) {
    const next: typeof level = [];
    for (const { state, position, stack } of level) {
      if (position === word.length && accepting.includes(state)) return true;
      for (const { from, to, read, pop, push } of transitions) {
        if (from !== state || read.some((symbol, i) => symbol !== word[position + i])) continue;
        if (pop.some((symbol, i) => symbol !== stack[stack.length - 1 - i])) continue;
        const copy = stack.slice(0, stack.length - pop.length);
        for (let i = push.length - 1; i >= 0; i--) copy.push(push[i]!);
        next.push({ state: to, position: position + read.length, stack: copy });
      }
    }
    level = next;
  }
  return false;
}

/** The words of a grammar in Chomsky normal form, as a set of strings for each length in turn. */
function* wordsByLength({ start, rules }: Grammar): Generator<Set<string>, never> {
  const words = new Map(rules.map(({ head }): [string, Set<string>[]] => [head, []]));
  for (let length = 0; ; length++) {
    for (const sets of words.values()) sets.push(new Set());
    for (const { head, body } of rules) {
      const found = words.get(head)![length]!;
      if (body.length < 2) {
        if (body.length === length) found.add(body[0]?.name ?? "");
        continue;
      }
      const [lefts, rights] = body.map(({ name }) => words.get(name)!);
      for (let cut = 1; cut < length; cut++) {
        for (const left of lefts![cut]!) for (const right of rights![length - cut]!) found.add(left + right);
      }
    }
    yield words.get(start)![length]!;
  }
}

/**
 * Whether two grammars in Chomsky normal form have the same words up to a length, in the manner of Automata Tutor.
 * The conversion to that form is not timed, which favours this peer.
 */
export function listsAgree(first: Grammar, second: Grammar, lastLength: number): boolean {
  const lists = [first, second].map(wordsByLength);
  for (let length = 0; length <= lastLength; length++) {
    const [these, those] = lists.map((list) => list.next().value);
    if (these!.size !== those!.size) return false;
    for (const word of these!) if (!those!.has(word)) return false;
  }
  return true;
}
