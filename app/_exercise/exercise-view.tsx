import type { Answer, PublicExercise, Task } from "@stackroom/automata";
import { answerFingerprint, readAnswer, readSheets, type Checked } from "@stackroom/document";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type * as Y from "yjs";
import { messageOf } from "../_client/api.ts";
import { settledMachine, useMachine } from "../_pda/source.ts";
import { Button } from "../_ui/button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { Working } from "../_ui/result.tsx";
import { useDocument, useWorkspace } from "../_workspace/context.ts";
import { AnswerView } from "./answer-view.tsx";
import { Brief } from "./brief.tsx";
import { Columns, type AnswerProps, type Faults } from "./columns.tsx";
import { DirectAnswer } from "./editors/direct-answer.tsx";
import { GrammarAnswer } from "./editors/grammar-answer.tsx";
import { PdaAnswer } from "./editors/pda-answer.tsx";
import { Feedback } from "./feedback.tsx";

type Props = {
  exercise: PublicExercise;
  sheetId: string;
  /** The latest verdict, which may be on another answer than the sheet holds. */
  last: Checked | null | undefined;
  /** What it throws is shown. */
  onCheck: (answer: Answer) => Promise<void>;
  /** Why nothing can be checked now. */
  checkDisabled?: string;
  solution?: Answer;
  /** Stands beside the Check button. */
  note?: ReactNode;
  /** Takes the place of the Check button while the answer is the one that was found right. */
  onward?: ReactNode;
};

type Standing = { answer: Answer | null; problem: string | null; fingerprint: string | null; hasSheet: boolean };

function readStanding(doc: Y.Doc, sheetId: string, task: string): Standing {
  const reading = readAnswer(doc, sheetId, JSON.parse(task) as Task);
  const hasSheet = readSheets(doc).some(({ id }) => id === sheetId);
  if ("problem" in reading) return { answer: null, problem: reading.problem, fingerprint: null, hasSheet };
  return { answer: reading.answer, problem: null, fingerprint: answerFingerprint(reading.answer), hasSheet };
}

const NO_FAULTS: Faults = [];

function AnswerEditor({ task, standing, ...props }: AnswerProps & { task: Task; standing: Standing }): ReactNode {
  const { kind } = task;
  if (kind !== "write-grammar" && kind !== "convert-grammar" && kind !== "build-pda")
    return <DirectAnswer {...props} task={task} answer={standing.answer} />;
  if (!standing.hasSheet)
    return (
      <Columns brief={props.brief}>
        <div className="p-4">
          <Working label="Waiting for your sheet…" />
        </div>
      </Columns>
    );
  if (kind === "build-pda") return <PdaAnswer {...props} />;
  return <GrammarAnswer {...props} given={kind === "convert-grammar" ? task.grammar : undefined} />;
}

function Exercise({ exercise, sheetId, last, onCheck, checkDisabled, solution, note, onward }: Props): ReactNode {
  const workspace = useWorkspace();
  const { doc, canEdit } = workspace;
  const { task } = exercise;
  const standing = useDocument(readStanding, sheetId, JSON.stringify(task));
  const { answer } = standing;
  const machine = useMachine(sheetId);
  const problem = machine.status === "invalid" ? `${machine.remedy}.` : standing.problem;
  const fingerprint = machine.status === "invalid" || machine.status === "reading" ? null : standing.fingerprint;
  const [verdict, isCurrent] = [last?.verdict, last?.fingerprint === fingerprint];
  const [busy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<{ error: string | null } | null>(null);
  const shown = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (outcome) shown.current?.scrollIntoView({ block: "nearest" });
  }, [outcome, verdict?.feedback]);
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The way onward has replaced the button that had the focus.
    if (outcome && document.activeElement === document.body) bar.current?.querySelector("a")?.focus();
  }, [outcome]);

  async function check(): Promise<void> {
    setBusy(true);
    try {
      const settled = settledMachine(workspace, sheetId);
      if (settled.status === "invalid") throw new Error(`${settled.remedy}.`);
      const reading = readAnswer(doc, sheetId, task);
      if ("problem" in reading) throw new Error(reading.problem);
      await onCheck(reading.answer);
      setOutcome({ error: null });
    } catch (error) {
      setOutcome({ error: messageOf(error) });
    }
    setBusy(false);
  }

  const obstacle = checkDisabled ?? (canEdit ? problem : "You can only look just now.");
  const brief = (
    <>
      <Brief sheetId={sheetId} exercise={exercise} />
      {solution && (
        <section aria-label="A solution" className="space-y-2 border-t pt-3">
          <h3 className="font-semibold">A solution</h3>
          <AnswerView task={task} answer={solution} />
        </section>
      )}
    </>
  );
  const feedback = (
    <div
      ref={shown}
      role="group"
      aria-label="Feedback"
      aria-live="polite"
      className="scroll-mt-4 scroll-mb-20 space-y-2 empty:mb-0"
    >
      {!busy && outcome?.error && (
        <Notice tone="warn" title="Your answer was not checked">
          {outcome.error}
        </Notice>
      )}
      {!busy && verdict && <Feedback sheetId={sheetId} verdict={verdict} answer={answer} isCurrent={isCurrent} />}
    </div>
  );
  const faults = verdict && isCurrent && !busy ? verdict.faults : NO_FAULTS;
  return (
    <div className="@container flex flex-1 flex-col bg-surface lg:min-h-0">
      <AnswerEditor
        task={task}
        standing={standing}
        sheetId={sheetId}
        faults={faults}
        brief={brief}
        feedback={feedback}
      />
      <div
        ref={bar}
        className="sticky bottom-0 z-10 flex shrink-0 items-center justify-end gap-3 border-t bg-surface px-4 py-2"
      >
        <div className="flex min-w-0 flex-1 flex-wrap items-center justify-end gap-x-3 text-right text-muted">
          {obstacle && <p>{obstacle}</p>}
          {note}
        </div>
        {onward && verdict?.correct && isCurrent && !busy ? (
          onward
        ) : (
          <Button
            look="primary"
            disabled={!!obstacle}
            aria-disabled={busy || undefined}
            onClick={() => !busy && void check()}
            className="h-11! min-w-28 text-base"
          >
            {busy ? "Checking…" : "Check"}
          </Button>
        )}
      </div>
    </div>
  );
}

/** An exercise and a group's answer to it, inside an open workspace. It fills its parent, as a sheet does. */
export function ExerciseView(props: Props): ReactNode {
  const { doc } = useWorkspace();
  return <Exercise key={`${doc.guid}/${props.sheetId}`} {...props} />;
}
