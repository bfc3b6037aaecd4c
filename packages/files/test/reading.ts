import { readFileSync } from "node:fs";
import { testGrammar, testPda } from "@stackroom/automata";
import { readFile, type ReadOptions, type Subject } from "../src/index.ts";

export const fixture = (name: string): Buffer => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** The result is left untyped, so that a test can look at the fields of the kind that it expects. */
export const open = (content: string | Uint8Array, options?: ReadOptions): ReturnType<typeof JSON.parse> =>
  readFile("homework.jff", typeof content === "string" ? Buffer.from(content) : content, options);

export const jff = (type: string, parts = ""): string => `<structure><type>${type}</type>${parts}</structure>`;
export const production = (left: string, right: string): string =>
  `<production><left>${left}</left><right>${right}</right></production>`;

/** Those of the words, a character a symbol, that are in the language. */
export function acceptedOf(subject: Subject, words: string[]): string[] {
  const inputs = words.map((word) => [...word]);
  const verdicts = "pda" in subject ? testPda(subject.pda, inputs) : testGrammar(subject.grammar, inputs);
  return words.filter((_, i) => verdicts[i]);
}
