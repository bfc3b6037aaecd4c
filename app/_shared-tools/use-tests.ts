import { LimitError, readWord, type Language, type Word } from "@stackroom/automata";
import { readTests, removeTests, setTests, type TestWord } from "@stackroom/document";
import { useMemo } from "react";
import { useComputed, type Computation } from "../_client/compute.ts";
import { toast } from "../_ui/toast.tsx";
import { useDocument, useWorkspace } from "../_workspace/context.ts";
import { alphabetOf } from "./languages.ts";

/** `passes` is undefined until the word has been checked. */
export type CheckedTest = TestWord & { word: Word; passes: boolean | undefined };
export type Tests = { rows: CheckedTest[]; failing: number; complete: boolean; computation: Computation<unknown> };

/** A sheet's tests, checked against its language whenever either changes. */
export function useTests(sheetId: string, language: Language | null): Tests {
  const tests = useDocument(readTests, sheetId);
  const alphabet = JSON.stringify(tests.length > 0 ? alphabetOf(language) : []);
  const inputs = useMemo(() => {
    const symbols = JSON.parse(alphabet) as string[];
    return tests.map(({ input }) => readWord(input, symbols));
  }, [tests, alphabet]);
  const wanted = tests.length > 0 ? language : null;
  const ofGrammar = useComputed("grammar.test", wanted && "grammar" in wanted ? { ...wanted, inputs } : null);
  const ofPda = useComputed("pda.test", wanted && "pda" in wanted ? { ...wanted, inputs } : null);
  const computation = wanted && "pda" in wanted ? ofPda : ofGrammar;
  const answer = computation.error ? undefined : computation.answer;
  const rows = useMemo(() => {
    // The answer may be to an earlier list, so verdicts are matched by word and not by place.
    const verdicts = new Map(
      answer?.input.inputs.map((word, i) => [JSON.stringify(word), answer.results[i]?.accepted]),
    );
    return tests.map((test, i) => {
      const accepted = verdicts.get(JSON.stringify(inputs[i]));
      return {
        ...test,
        word: inputs[i]!,
        passes: accepted === undefined ? undefined : accepted === (test.expected === "in"),
      };
    });
  }, [tests, inputs, answer]);
  const failing = rows.filter(({ passes }) => passes === false).length;
  return { rows, failing, complete: rows.length > 0 && rows.every(({ passes }) => passes !== undefined), computation };
}

type TestEdits = { set: (tests: TestWord[]) => boolean; remove: (inputs: string[]) => void };

/** Each edit is a step of its own for undo. `set` says whether the tests fitted. */
export function useTestEdits(sheetId: string): TestEdits {
  const { doc, undoManager } = useWorkspace();
  const step = (edit: () => void): boolean => {
    undoManager.stopCapturing();
    try {
      edit();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      toast(error.message);
      return false;
    }
    undoManager.stopCapturing();
    return true;
  };
  return {
    set: (tests) => step(() => setTests(doc, sheetId, tests)),
    remove: (inputs) => void step(() => removeTests(doc, sheetId, inputs)),
  };
}
