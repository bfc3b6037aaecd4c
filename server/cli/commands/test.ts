import { alphabetOf, InputError, printWord, readWord, testLanguage } from "@stackroom/automata";
import { decode } from "@stackroom/files";
import { EXIT } from "../exit.ts";
import { nameOf, openSubject, readBytes } from "../input.ts";
import { inFile, type ReadFlags } from "../subject.ts";
import { columns, type Result } from "../terminal.ts";

type Flags = ReadFlags & { words?: string; expect: "accepted" | "rejected" };

/** One word a line. A blank line is passed over, since editors add them; the empty word is written ε. */
async function wordsIn(path: string): Promise<string[]> {
  const bytes = await readBytes(path);
  const { text } = inFile(nameOf(path), () => decode(bytes));
  return text.split("\n").filter((line) => line.trim() !== "");
}

export async function test(path: string, given: string[], flags: Flags): Promise<Result> {
  const subject = await openSubject(path, flags);
  const list = flags.words ?? (given.length === 0 && path !== "-" && !process.stdin.isTTY ? "-" : undefined);
  const texts = list === undefined ? given : [...given, ...(await wordsIn(list))];
  if (texts.length === 0)
    throw new InputError("There are no words to test. Give them after the file, or with --words.");

  const alphabet = alphabetOf(subject);
  const words = texts.map((text) => readWord(text, alphabet));
  const memberships = testLanguage(subject, words);
  const results = words.map((word, i) => ({ word, accepted: memberships[i]! }));
  return {
    json: { results },
    lines: () =>
      columns(results.map(({ word, accepted }) => [accepted ? "accepted" : "rejected", printWord(word, alphabet)])),
    exit: memberships.every((accepted) => accepted === (flags.expect === "accepted")) ? EXIT.yes : EXIT.no,
  };
}
