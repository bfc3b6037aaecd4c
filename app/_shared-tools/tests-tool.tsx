import type { Language } from "@stackroom/automata";
import { clsx } from "clsx";
import { Check, CircleCheck, CircleDashed, CircleX, Play, Trash2, X } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { Button, IconButton } from "../_ui/button.tsx";
import { WordView } from "../_ui/math.tsx";
import { Empty, Notice } from "../_ui/notice.tsx";
import { Result } from "../_ui/result.tsx";
import { toast } from "../_ui/toast.tsx";
import { useWorkspace } from "../_workspace/context.ts";
import { useRunWord } from "../_workspace/player.tsx";
import { AddTests } from "./add-tests.tsx";
import { alphabetOf } from "./languages.ts";
import { useTestEdits, type CheckedTest, type Tests } from "./use-tests.ts";

const PAGE = 100;
const FADED = "opacity-40 transition-opacity delay-300";

export function TestsBadge({ tests: { rows, failing, complete, computation } }: { tests: Tests }): ReactNode {
  const [Icon, look, count, meaning] = !complete
    ? [CircleDashed, "bg-sunken text-muted", rows.length, "not checked"]
    : failing > 0
      ? [X, "bg-bad-soft text-bad", failing, "failing"]
      : [Check, "bg-good-soft text-good", rows.length, "passing"];
  return (
    <span
      className={clsx(
        "relative inline-flex items-center gap-0.5 rounded-full px-1.5 text-xs/5",
        look,
        computation.busy && FADED,
      )}
    >
      {count} <span className="sr-only">{meaning}</span>
      <Icon className="size-3" aria-hidden />
    </span>
  );
}

function Row({ sheetId, test, busy }: { sheetId: string; test: CheckedTest; busy: boolean }): ReactNode {
  const { canEdit } = useWorkspace();
  const [edits, run] = [useTestEdits(sheetId), useRunWord()];
  const { input, word, expected, passes } = test;
  const opposite = expected === "in" ? "out" : "in";
  const [Icon, ink, verdict] =
    passes === undefined
      ? [CircleDashed, "text-muted", "Not checked"]
      : passes
        ? [CircleCheck, "text-good", "Passes"]
        : [CircleX, "text-bad", "Fails"];
  return (
    <li className="flex items-center gap-2 py-0.5">
      <Icon role="img" aria-label={verdict} className={clsx("size-4 shrink-0", ink, busy && FADED)} />
      <button
        type="button"
        aria-label={`Run ${input}`}
        title="Run this word"
        onClick={() => run(sheetId, input)}
        className="group flex min-h-9 min-w-0 flex-1 items-center gap-2 rounded-lg px-1.5 text-left hover:bg-sunken"
      >
        <WordView word={word} />
        <Play className="size-3 shrink-0 text-edge group-hover:text-accent" aria-hidden />
        {passes === false && <span className="ml-auto shrink-0 text-bad">is {opposite}</span>}
      </button>
      {canEdit ? (
        <>
          <Button
            look="quiet"
            title={`Expect it to be ${opposite} instead`}
            className="w-28 justify-start px-2! font-normal text-muted"
            onClick={() => edits.set([{ input, expected: opposite }])}
          >
            should be {expected}
          </Button>
          <IconButton icon={X} label={`Remove ${input}`} className="text-muted" onClick={() => edits.remove([input])} />
        </>
      ) : (
        <span className="w-24 shrink-0 text-muted">should be {expected}</span>
      )}
    </li>
  );
}

function Summary({ tests: { rows, failing } }: { tests: Tests }): ReactNode {
  if (failing > 0)
    return <Notice tone="bad" title={`${failing} of ${rows.length} ${failing === 1 ? "fails" : "fail"}`} />;
  return <Notice tone="good" title={rows.length === 1 ? "The test passes" : `All ${rows.length} tests pass`} />;
}

type Props = { sheetId: string; tests: Tests; language: Language | null; stale: boolean };

export function TestsTool({ sheetId, tests, language, stale }: Props): ReactNode {
  const { canEdit } = useWorkspace();
  const edits = useTestEdits(sheetId);
  const alphabet = useMemo(() => alphabetOf(language), [language]);
  const [shown, setShown] = useState(PAGE);
  const { rows, complete, computation } = tests;
  const clear = (): void => {
    edits.remove(rows.map(({ input }) => input));
    toast("The tests are removed.", { label: "Undo", run: () => edits.set(rows) });
  };
  // In a list too long to show whole, no failure may hide below the fold.
  const ordered =
    rows.length > PAGE ? rows.toSorted((a, b) => Number(b.passes === false) - Number(a.passes === false)) : rows;
  return (
    <>
      {canEdit && <AddTests sheetId={sheetId} alphabet={alphabet} />}
      {rows.length === 0 ? (
        <Empty>
          No tests yet. List words that should be in the language and words that should not: they are checked again on
          every edit.
        </Empty>
      ) : (
        <>
          {stale && <Notice tone="warn">Mend the error, and the tests run again.</Notice>}
          {!language && <Notice tone="info">The tests run once this sheet has something to test.</Notice>}
          <Result of={computation}>{() => complete && <Summary tests={tests} />}</Result>
          <ul aria-label="Tests" className="divide-y">
            {ordered.slice(0, shown).map((test) => (
              <Row key={test.input} sheetId={sheetId} test={test} busy={computation.busy} />
            ))}
          </ul>
          <div className="flex gap-2">
            {rows.length > shown && <Button onClick={() => setShown(shown + PAGE)}>Show more</Button>}
            {canEdit && rows.length > 1 && (
              <Button look="quiet" icon={Trash2} className="ml-auto text-muted" onClick={clear}>
                Remove all
              </Button>
            )}
          </div>
        </>
      )}
    </>
  );
}
