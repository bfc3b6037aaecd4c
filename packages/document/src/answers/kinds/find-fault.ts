import { printWord, type Word } from "@stackroom/automata";
import type * as Y from "yjs";
import { readTextField, writeField } from "../fields.ts";
import type { AnswerStorage } from "../kind.ts";
import { linesPicture } from "../pictures.ts";

const linesOf = ({ word }: { word: Word | string }): string[] =>
  word === "" ? [] : [typeof word === "string" ? word : printWord(word)];

export const findFault: AnswerStorage<"find-fault"> & { setWord: (doc: Y.Doc, key: string, text: string) => void } = {
  read(doc, key) {
    const word = readTextField(doc, key, "word");
    return { draft: { word }, problem: word.trim() === "" ? "Give a word first. The empty word is ε." : undefined };
  },
  picture: (draft) => linesPicture(linesOf(draft)),
  lines: linesOf,
  setWord: (doc, key, text) => writeField(doc, key, "word", text || undefined),
};
