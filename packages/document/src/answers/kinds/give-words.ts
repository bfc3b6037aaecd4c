import { printWord, type Word } from "@stackroom/automata";
import type * as Y from "yjs";
import { readTextField, writeField } from "../fields.ts";
import type { AnswerStorage } from "../kind.ts";
import { linesPicture } from "../pictures.ts";

export type WordSide = "inside" | "outside";

/** The words as they were typed, with "" for one that is still to come. */
export const readAnswerWords = (doc: Y.Doc, sheetId: string, side: WordSide, count: number): string[] =>
  Array.from({ length: count }, (_, i) => readTextField(doc, sheetId, `${side}/${i}`));

export function setAnswerWord(doc: Y.Doc, sheetId: string, side: WordSide, index: number, text: string): void {
  writeField(doc, sheetId, `${side}/${index}`, text || undefined);
}

type Words = (Word | string)[];

const oneLine = (label: string, words: Words): string[] =>
  words.some(Boolean) ? [`${label}: ${words.filter(Boolean).join(", ")}`] : [];

const lineEach = (label: string, words: Words): string[] =>
  words.filter(Boolean).map((word) => `${label}: ${typeof word === "string" ? word : printWord(word)}`);

export const giveWords: AnswerStorage<"give-words"> = {
  read(doc, key, task) {
    const inside = readAnswerWords(doc, key, "inside", task.inside);
    const outside = readAnswerWords(doc, key, "outside", task.outside);
    const hasGap = [...inside, ...outside].some((word) => word.trim() === "");
    return {
      draft: { inside, outside },
      problem: hasGap ? "Fill in every word first. The empty word is ε." : undefined,
    };
  },
  picture: ({ inside, outside }) => linesPicture([...oneLine("In", inside), ...oneLine("Out", outside)]),
  lines: ({ inside, outside }) => [...lineEach("In the language", inside), ...lineEach("Not in the language", outside)],
};
