// Only the answer is drawn, never an editor or its text: cursors, threads and comment lines would all give names away.
import type { Answer, Task } from "@stackroom/automata";
import { readAnswer, readMachine } from "@stackroom/document";
import type { ReactNode } from "react";
import type * as Y from "yjs";
import type { Dashboard, ExerciseItem, Spotlight } from "../../server/classroom/views.ts";
import { Pane } from "../_classroom/pane.tsx";
import { AnswerView } from "../_exercise/answer-view.tsx";
import { RulesView } from "../_grammar/rules-view.tsx";
import { useGrammar } from "../_grammar/source.ts";
import { Diagram } from "../_pda/canvas/diagram.tsx";
import { resultOf } from "../_results/computation.ts";
import { Result } from "../_results/result.tsx";
import { hintOf } from "../_results/source.ts";
import { Boundary } from "../_ui/boundary.tsx";
import { Markdown } from "../_ui/markdown.tsx";
import { Empty } from "../_ui/notice.tsx";
import { useDocument } from "../_workspace/context.ts";

const NOTHING = <Empty>This answer is not ready to show.</Empty>;

/** While the text has an error, the last rules that could be read stay up. */
function Rules({ sheetId }: { sheetId: string }): ReactNode {
  const { source } = useGrammar(sheetId);
  if (hintOf(source)) return NOTHING;
  return (
    <Result of={resultOf(source)}>
      {({ rules }) => <RulesView rules={rules} className="text-3xl! leading-normal!" />}
    </Result>
  );
}

function Machine({ sheetId }: { sheetId: string }): ReactNode {
  const machine = useDocument(readMachine, sheetId);
  return machine.states.length > 0 ? <Diagram machine={machine} /> : NOTHING;
}

function readEntered(doc: Y.Doc, sheetId: string, task: string): Answer | null {
  const reading = readAnswer(doc, sheetId, JSON.parse(task) as Task);
  return "answer" in reading ? reading.answer : null;
}

function Entered({ sheetId, task }: { sheetId: string; task: Task }): ReactNode {
  const answer = useDocument(readEntered, sheetId, JSON.stringify(task));
  return answer ? <AnswerView task={task} answer={answer} /> : NOTHING;
}

function Work({ item: { id, exercise } }: { item: ExerciseItem }): ReactNode {
  const { task } = exercise;
  if (task.kind === "write-grammar" || task.kind === "convert-grammar") return <Rules sheetId={id} />;
  return task.kind === "build-pda" ? <Machine sheetId={id} /> : <Entered sheetId={id} task={task} />;
}

export function SpotlightView({ dashboard, spotlight }: { dashboard: Dashboard; spotlight: Spotlight }): ReactNode {
  const item = dashboard.lesson.items.find(({ id }) => id === spotlight.itemId);
  const groups = [...dashboard.groups, ...dashboard.formerGroups];
  const lit = spotlight.groupIds.flatMap((id) => groups.find((group) => group.id === id) ?? []);
  if (item?.kind !== "exercise") return NOTHING;
  return (
    <main className="flex min-h-0 flex-1 flex-col gap-3 px-4 pb-4">
      <div className="max-h-[30vh] shrink-0 overflow-y-auto">
        <h2 className="font-math text-2xl font-semibold">{item.title}</h2>
        <Markdown>{item.exercise.statement}</Markdown>
      </div>
      <div className="flex min-h-0 flex-1 gap-4 max-md:flex-col">
        {lit.map(({ id, workspaceId }, i) => {
          const label = lit.length > 1 ? `Answer ${"AB"[i]}` : "An answer";
          return (
            <section key={id} aria-label={label} className="flex min-w-0 flex-1 flex-col rounded-2xl border bg-surface">
              <h3 className="border-b px-4 py-2 text-base font-semibold text-muted">{label}</h3>
              <Pane id={workspaceId} unseen>
                {() => (
                  <div className="min-h-0 flex-1 space-y-3 overflow-auto p-4 text-xl">
                    <Boundary key={item.id}>
                      <Work item={item} />
                    </Boundary>
                  </div>
                )}
              </Pane>
            </section>
          );
        })}
      </div>
    </main>
  );
}
