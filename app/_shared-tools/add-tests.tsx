import { LimitError, readWord } from "@stackroom/automata";
import { readTestList, type TestWord } from "@stackroom/document";
import { useMemo, useState, type ReactNode } from "react";
import { z } from "zod";
import { draftsOf } from "../_client/drafts.ts";
import { Button } from "../_ui/button.tsx";
import { Select, VERBATIM } from "../_ui/fields.tsx";
import { WordView } from "../_ui/math.tsx";
import { Notice } from "../_ui/notice.tsx";
import { TextArea } from "../_ui/text-area.tsx";
import { useSheetDraft } from "../_workspace/use-sheet-draft.ts";
import { useTestEdits } from "./use-tests.ts";

export const EXPECTATIONS = [
  ["in", "Should be in"],
  ["out", "Should be out"],
] as const;

const MAX_PREVIEWED = 12;

const typed = z.object({ text: z.string(), expected: z.enum(["in", "out"]) });
const drafts = draftsOf("test", (found) => typed.safeParse(found).data);

/** Shows how a list was understood before it is added. */
function Preview({ tests, alphabet }: { tests: TestWord[]; alphabet: string[] }): ReactNode {
  return EXPECTATIONS.map(([expected, label]) => {
    const words = tests.filter((test) => test.expected === expected);
    if (words.length === 0) return null;
    return (
      <p key={expected} className="flex flex-wrap items-baseline gap-1.5 text-muted">
        {label}:
        {words.slice(0, MAX_PREVIEWED).map(({ input }, i) => (
          <span key={i} className="rounded-md bg-sunken px-1.5">
            <WordView word={readWord(input, alphabet)} />
          </span>
        ))}
        {words.length > MAX_PREVIEWED && `and ${words.length - MAX_PREVIEWED} more`}
      </p>
    );
  });
}

export function AddTests({ sheetId, alphabet }: { sheetId: string; alphabet: string[] }): ReactNode {
  const edits = useTestEdits(sheetId);
  const [draft, keep] = useSheetDraft(drafts, sheetId);
  const [chosen, choose] = useState<TestWord["expected"]>("in");
  const { text, expected } = draft ?? { text: "", expected: chosen };
  function change(text: string, expected: TestWord["expected"]): void {
    choose(expected);
    keep(text ? { text, expected } : null);
  }
  const { tests, error } = useMemo(() => {
    try {
      return { tests: readTestList(text, alphabet, expected), error: null };
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return { tests: [], error: error.message };
    }
  }, [text, alphabet, expected]);
  return (
    <form
      className="space-y-2"
      onSubmit={(event) => {
        event.preventDefault();
        if (tests.length > 0 && edits.set(tests)) change("", expected);
      }}
    >
      <div className="flex flex-wrap items-start gap-2">
        <TextArea
          {...VERBATIM}
          aria-label="Test words"
          placeholder="Type a word, or paste a list"
          value={text}
          onChange={(event) => change(event.target.value, expected)}
          className="flex-1 basis-full font-math text-lg/5 placeholder:font-sans placeholder:text-sm sm:basis-52"
        />
        <Select
          aria-label="Expected"
          value={expected}
          options={EXPECTATIONS}
          onChange={(expected) => change(text, expected)}
        />
        <Button type="submit" look="primary" disabled={tests.length === 0}>
          {tests.length > 1 ? `Add ${tests.length}` : "Add"}
        </Button>
      </div>
      {error && <Notice tone="bad">{error}</Notice>}
      <Preview tests={tests} alphabet={alphabet} />
    </form>
  );
}
