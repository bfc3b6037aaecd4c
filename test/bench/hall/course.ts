// The lesson that every case teaches, and what its students answer.
import type { Browser } from "./browser.ts";

export const STUDENTS = 300;
export const GROUP_SIZE = 4;

const count = (word: string, letter: string): number => word.split(letter).length - 1;
const blocks = (ratio: number) => (word: string) =>
  /^a*b*$/.test(word) && count(word, "b") === ratio * count(word, "a");

const machine = (push: string, end: string): string =>
  `start: s; accept: f; s -> p: ε, ε -> $; p -> p: a, ε -> ${push}; p -> q: ε, ε -> ε; q -> q: b, A -> ε; q -> f: ε, ${end} -> ε`;

/** A `slip` stays wrong whichever word other than ε is added to it. */
const EXERCISES = [
  { id: "grammar-anbn", holds: blocks(1), right: "S -> aSb | ε", slip: "S -> aSb | ab" },
  { id: "pda-anbn", holds: blocks(1), right: machine("A", "$"), slip: machine("A", "ε") },
  {
    id: "grammar-equal-counts",
    holds: (word: string) => count(word, "a") === count(word, "b"),
    right: "S -> aSb | bSa | SS | ε",
    slip: "S -> aSb | bSa | SS | ab | ba",
  },
  {
    id: "grammar-palindromes",
    holds: (word: string) => word === [...word].reverse().join(""),
    right: "S -> aSa | bSb | a | b | ε",
    slip: "S -> aSa | bSb | a | b",
  },
  { id: "pda-anb2n", holds: blocks(2), right: machine("AA", "$"), slip: machine("A", "$") },
  { id: "grammar-anb2n", holds: blocks(2), right: "S -> aSbb | ε", slip: "S -> aaSb | ε" },
];

const WORDS = Array.from({ length: 510 }, (_, i) =>
  (i + 2)
    .toString(2)
    .slice(1)
    .replace(/./g, (bit) => "ab"[+bit]!),
);

export type Try = { answer: { grammar: string } | { pda: string }; correct: boolean };

/** The `n`th answer to an exercise: by turns a slip, one word too many, and right. Each has a word spelled out in it. */
export function answerTo(exercise: number, n: number): Try {
  const { id, holds, right, slip } = EXERCISES[exercise]!;
  const [base, correct] = [n % 3 === 0 ? slip : right, n % 3 === 2];
  const words = WORDS.filter((word) => holds(word) === correct);
  const word = words[Math.floor(n / 3) % words.length]!;
  if (id.startsWith("grammar")) {
    return { answer: { grammar: `${base} | ${word}`.replaceAll("S", "STUVWXYZ"[n % 8]!) }, correct };
  }
  const states = ["s", ...Array.from(word.slice(1), (_, i) => `r${n + i}`), "f"];
  const path = Array.from(word, (letter, i) => `${states[i]} -> ${states[i + 1]}: ${letter}, ε -> ε`);
  return { answer: { pda: [...base.split("; "), ...path].join("\n") }, correct };
}

export type Lesson = { lessonId: string; itemIds: string[] };

/** Leaves it a draft. */
export async function planLesson(teacher: Browser, classId: string, mode = "random"): Promise<Lesson> {
  const { lessonId } = await teacher.ask("lesson.create", { classId, title: "Counting with a stack" });
  const itemIds: string[] = [];
  for (const { id } of EXERCISES) {
    itemIds.push((await teacher.ask("lesson.addItem", { lessonId, source: { from: "library", id } })).itemId);
  }
  await teacher.ask("lesson.setGrouping", { lessonId, mode, size: GROUP_SIZE });
  return { lessonId, itemIds };
}

export const goLive = (teacher: Browser, { lessonId }: Lesson): Promise<unknown> =>
  teacher.ask("lesson.update", { lessonId, status: "live" });
