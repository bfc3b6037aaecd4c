// Finds letters a₁ … aₖ such that the languages lie inside a₁*…aₖ*, and renames each letter of a word to the number of
// its block. A letter may have several blocks, as in a*b*a*, so a finite automaton assigns them: each letter goes in the
// first block that can still take it. The product with that automaton has up to k² variables for each of the grammar's.
import type { Budget } from "../../../budget.ts";
import { variable, terminal, type Rule } from "../../../grammar/model.ts";
import { isVariable, numbered, type Body, type Numbered } from "../../numbered.ts";

const MAX_BLOCKS = 8;
const STEP_COST = 8;

/** The words of the language with each run of a letter cut to one, or null if one of them is too long. */
function outlinesOf(grammar: Numbered, budget: Budget): Body[] | null {
  const outlines = grammar.map(() => new Map<string, Body>());
  for (let grew = true; grew;) {
    grew = false;
    for (let head = grammar.length - 1; head >= 0; head--) {
      for (const body of grammar[head]!) {
        let starts = new Map<string, Body>([["", []]]);
        for (const symbol of body) {
          const longer = new Map<string, Body>();
          budget.spend(1);
          for (const start of starts.values()) {
            for (const end of isVariable(symbol) ? outlines[symbol]!.values() : [[symbol]]) {
              budget.spend(STEP_COST);
              const outline = start.concat(start.at(-1) === end[0] ? end.slice(1) : end);
              if (outline.length > MAX_BLOCKS) return null;
              longer.set(outline.join(), outline);
            }
          }
          starts = longer;
        }
        for (const [key, outline] of starts) {
          grew ||= !outlines[head]!.has(key);
          outlines[head]!.set(key, outline);
        }
      }
    }
  }
  return [...outlines[0]!.values()];
}

/** The letters of the blocks, or null if there seem to be none that hold every word of the grammars. */
export function blocksOf(grammars: Numbered[], budget: Budget): Body | null {
  const outlines = grammars.map((grammar) => outlinesOf(grammar, budget));
  if (outlines.includes(null)) return null;
  const blocks: Body = [];
  for (const outline of outlines.flatMap((some) => some!).sort((a, b) => b.length - a.length)) {
    let at = 0;
    for (const letter of outline) {
      if (!blocks.includes(letter, at)) blocks.push(letter);
      at = blocks.indexOf(letter, at);
    }
    if (blocks.length > MAX_BLOCKS) return null;
  }
  return blocks;
}

/** The variable (A, i, j) has the words of A that take the automaton from block i to block j. */
export function inBlocks(grammar: Numbered, blocks: Body, budget: Budget): Numbered {
  const ends = grammar.map(() => blocks.map(() => new Set<number>()));
  const waysOf = (body: Body, from: number): { to: number; body: Rule["body"] }[] =>
    body.reduce(
      (ways, symbol) =>
        ways.flatMap(({ to: at, body: read }) => {
          const next = isVariable(symbol) ? [...ends[symbol]![at]!] : [blocks.indexOf(symbol, at)];
          budget.spend((1 + next.length) * (STEP_COST + read.length));
          const renamed = (to: number) => (isVariable(symbol) ? variable(`${symbol} ${at} ${to}`) : terminal(`${to}`));
          return next.filter((to) => to >= 0).map((to) => ({ to, body: [...read, renamed(to)] }));
        }),
      [{ to: from, body: [] as Rule["body"] }],
    );

  let rules: Rule[] = [];
  for (let grew = true; grew;) {
    grew = false;
    rules = [];
    for (let head = grammar.length - 1; head >= 0; head--) {
      for (const [from, known] of ends[head]!.entries()) {
        for (const { to, body } of grammar[head]!.flatMap((original) => waysOf(original, from))) {
          grew ||= !known.has(to);
          known.add(to);
          rules.push({ head: `${head} ${from} ${to}`, body });
        }
      }
    }
  }
  for (const to of ends[0]![0]!) rules.push({ head: "start", body: [variable(`0 0 ${to}`)] });
  return numbered({ start: "start", rules }, [...blocks.keys()].map(String));
}
