// The work that is measured. Each contender starts from the grammar or machine, so its tables are part of its time.
import {
  convertGrammar,
  type Grammar,
  LimitError,
  type Pda,
  terminalsOf,
  testGrammar,
  testPda,
  type Word,
} from "../../../packages/automata/src/index.ts";
import { COURSE } from "../../../packages/automata/test/language/samples.ts";
import { anbn } from "../../../packages/automata/test/pda/machines.ts";
import { grammarOf, pdaOf } from "../../../packages/automata/test/support/models.ts";
import { listsAgree, loopAccepts, nearleyAccepts, searchAccepts } from "./peers.ts";
import { searchUpTo } from "./search.ts";

/** Builds an input, and returns the work on it. The right answer is yes, unless the input is spoiled. */
export type Contender = (size: number, isSpoiled: boolean) => () => boolean;

export type Case = {
  name: string;
  /** The size that the target is for, and ten times that. */
  sizes: [number, number];
  ours: Contender;
  peer: Contender;
  peerName: string;
  /** How many times as fast as the peer we mean to be. Below 1, we may be slower by that much. */
  speedUp?: number;
  /** Two sizes, one ten times the other, between which time and memory should grow linearly. */
  linear?: [number, number];
  /** A size that the default limits should admit. */
  admitted?: number;
};

/** A word of the language, of a given length. */
type Sample = (size: number) => string;

const expression =
  (terms: string): Sample =>
  (size) =>
    `${terms.repeat((size - 1) / terms.length)}a`.padStart(size | 1, "a+");

function parsing(rules: string, sample: Sample, spoil: (text: string) => string) {
  const grammar = grammarOf(rules);
  const textOf = (size: number, isSpoiled: boolean): string => (isSpoiled ? spoil(sample(size)) : sample(size));
  const ours: Contender = (...input) => {
    const word = textOf(...input).split("");
    return () => testGrammar(grammar, [word])[0]!;
  };
  const peer: Contender = (...input) => {
    const text = textOf(...input);
    return () => nearleyAccepts(grammar, text);
  };
  return { ours, peer, peerName: "nearley" };
}

const shortened = (text: string): string => text.slice(0, -1);

function running(pda: Pda, sample: Sample, peerAccepts: (word: Word) => boolean) {
  const on =
    (accepts: (word: Word) => boolean): Contender =>
    (size, isSpoiled) => {
      const word = (isSpoiled ? shortened(sample(size)) : sample(size)).split("");
      return () => accepts(word);
    };
  return { ours: on((word) => testPda(pda, [word])[0]!), peer: on(peerAccepts) };
}

function comparing(language: keyof typeof COURSE): Case {
  const [first, second] = COURSE[language].map(grammarOf) as [Grammar, Grammar];
  // A spoiled grammar gains a word of the very last length, so a contender that stops short gives the wrong answer.
  const other = (length: number, isSpoiled: boolean): Grammar => {
    const body = Array.from({ length }, () => ({ kind: "terminal" as const, name: terminalsOf(second)[0]! }));
    return isSpoiled ? { ...second, rules: [...second.rules, { head: second.start, body }] } : second;
  };
  const ours: Contender = (length, isSpoiled) => {
    const grammar = other(length, isSpoiled);
    return () => {
      const { differs, checkedUpTo } = searchUpTo(first, grammar, length);
      if (differs || checkedUpTo === length) return !differs;
      throw new LimitError(`The budget ends at length ${checkedUpTo}.`, checkedUpTo);
    };
  };
  // The peer is given its normal forms for free.
  const peer: Contender = (length, isSpoiled) => {
    const [a, b] = [first, other(length, isSpoiled)].map((grammar) => convertGrammar(grammar, "cnf").grammar);
    return () => listsAgree(a!, b!, length);
  };
  return { name: `comparing ${language}`, sizes: [20, 200], ours, peer, peerName: "listing", speedUp: 100 };
}

const MIRROR = pdaOf("s ε,ε/$ p; p 0,ε/0 p; p 1,ε/1 p; p ε,ε/ε q; q 0,0/ε q; q 1,1/ε q; q ε,$/ε f", {
  accepting: ["f"],
});

export const CASES: Case[] = [
  {
    name: "unambiguous expressions",
    ...parsing("E -> E + T | T; T -> T * F | F; F -> ( E ) | a", expression("(a+a)*a+"), shortened),
    sizes: [100_001, 1_000_001],
    speedUp: 10,
    linear: [100_001, 1_000_001],
  },
  {
    name: "ambiguous expressions",
    ...parsing("E -> E + E | E * E | ( E ) | a", expression("a+a*"), shortened),
    sizes: [21, 211],
    speedUp: 100,
    admitted: 1001,
  },
  {
    name: "right recursion",
    ...parsing(
      "S -> a S | ε",
      (size) => "a".repeat(size),
      (text) => `${text}b`,
    ),
    sizes: [10_000, 100_000],
    speedUp: 500,
    linear: [100_000, 1_000_000],
  },
  {
    // LR(1), but not SLR.
    name: "assignments",
    ...parsing("P -> P S | S; S -> L = R | R !; L -> * R | a; R -> L", (size) => "a=*a".repeat(size / 4), shortened),
    sizes: [100_000, 1_000_000],
    linear: [100_000, 1_000_000],
  },
  {
    name: "anbn PDA",
    ...running(anbn, (size) => "a".repeat(size / 2) + "b".repeat(size / 2), loopAccepts),
    peerName: "plain loop",
    sizes: [1_000_000, 10_000_000],
    speedUp: 1 / 3,
    linear: [1_000_000, 10_000_000],
  },
  {
    // On 1,000 zeros the machine has about 250,000 configurations even with shared stacks. The time spreads evenly over
    // making, hashing and expanding them, which is why the target is not met reliably.
    name: "palindrome PDA",
    ...running(
      MIRROR,
      (size) => "0".repeat(size),
      (word) => searchAccepts(MIRROR, word),
    ),
    peerName: "copied stacks",
    sizes: [1000, 10_000],
    speedUp: 20,
  },
  comparing("brackets"),
  comparing("equal counts"),
];
