// A test is one plain value under `SHEET/WORD`, so two people who add the same word at once add one test.
import { LimitError } from "@stackroom/automata";
import type * as Y from "yjs";
import { z } from "zod";
import { change, type Fields } from "../shape.ts";

/** `input` is a word's text, which is read against the sheet's alphabet of the moment. */
export type TestWord = { input: string; expected: "in" | "out" };

const MAX_TESTS = 1000;
const MAX_INPUT_LENGTH = 2000;

const stored = z.object({ expected: z.enum(["in", "out"]), order: z.number().catch(0) });
const testsOf = (doc: Y.Doc): Fields => doc.getMap("tests");

function recordsIn(doc: Y.Doc, sheetId: string): (TestWord & { order: number })[] {
  const prefix = `${sheetId}/`;
  return [...testsOf(doc)]
    .flatMap(([key, value]) => {
      const input = key.startsWith(prefix) && key.slice(prefix.length);
      const record = input && input.length <= MAX_INPUT_LENGTH && stored.safeParse(value).data;
      return record ? [{ input, ...record }] : [];
    })
    .sort((a, b) => a.order - b.order || (a.input < b.input ? -1 : 1));
}

export const readTests = (doc: Y.Doc, sheetId: string): TestWord[] =>
  recordsIn(doc, sheetId).map(({ input, expected }) => ({ input, expected }));

/** Adds tests, all or none. A word that is listed already keeps its place and takes the new expectation. */
export function setTests(doc: Y.Doc, sheetId: string, tests: readonly TestWord[]): void {
  const records = recordsIn(doc, sheetId);
  const orders = new Map(records.map(({ input, order }) => [input, order]));
  let last = records.at(-1)?.order ?? 0;
  const entries = tests.map(({ input: text, expected }) => {
    if (text.length > MAX_INPUT_LENGTH)
      throw new LimitError(`A test word can have at most ${MAX_INPUT_LENGTH} characters.`, MAX_INPUT_LENGTH);
    // Half a surrogate pair would reach the others as another key.
    const input = text.replace(/\p{Cs}/gu, "\uFFFD").trim() || "ε";
    if (!orders.has(input)) orders.set(input, ++last);
    return { key: `${sheetId}/${input}`, value: { expected, order: orders.get(input) } };
  });
  if (orders.size > Math.max(MAX_TESTS, records.length))
    throw new LimitError(`A sheet can have at most ${MAX_TESTS} test words.`, MAX_TESTS);
  doc.transact(() => entries.forEach(({ key, value }) => change(testsOf(doc), key, value)));
}

export function removeTests(doc: Y.Doc, sheetId: string, inputs: readonly string[]): void {
  doc.transact(() => inputs.forEach((input) => testsOf(doc).delete(`${sheetId}/${input}`)));
}
