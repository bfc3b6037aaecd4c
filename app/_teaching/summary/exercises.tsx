import { sayMistake, type Task } from "@stackroom/automata";
import { useState, type ReactNode } from "react";
import type { CommonMistake, Participant, Retrospect } from "../../../server/classroom/summary.ts";
import { AnswerView } from "../../_exercise/answer-view.tsx";
import { Boundary } from "../../_ui/boundary.tsx";
import { counted } from "../../_ui/counted.ts";
import { countStatuses, StatusBar, type StatusCounts } from "../status-bar.tsx";
import { Outcomes } from "./statuses.tsx";

function Example({ task, mistake: { example, mistakeCode } }: { task: Task; mistake: CommonMistake }): ReactNode {
  return (
    <figure className="min-w-0 space-y-2">
      <p className="wrap-anywhere text-muted">An example, from a student who {sayMistake(mistakeCode, 1)}:</p>
      <Boundary>
        <AnswerView task={task} answer={example.answer} />
      </Boundary>
      <figcaption className="text-[0.8125rem] wrap-anywhere text-muted">{example.feedback}</figcaption>
    </figure>
  );
}

type Props = { exercise: Retrospect["exercises"][number]; number: number; counts: StatusCounts };

function Exercise({ exercise: { title, task, mistakes }, number, counts }: Props): ReactNode {
  const [shown, show] = useState(0);
  return (
    <article aria-label={title} className="break-inside-avoid space-y-2 rounded-xl border bg-surface p-4">
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-1">
        <h3 className="font-semibold wrap-anywhere">
          <span className="font-normal text-muted">{number}</span> {title}
        </h3>
        <Outcomes counts={counts} />
      </div>
      <StatusBar counts={counts} className="h-2" />
      {mistakes[shown] && (
        <div className="grid items-start gap-x-6 gap-y-3 pt-2 md:grid-cols-2 print:grid-cols-2">
          <ol className="min-w-0 space-y-1">
            {mistakes.map(({ students, recovered, mistakeCode }, rank) => (
              <li key={rank}>
                <button
                  type="button"
                  aria-pressed={rank === shown}
                  onClick={() => show(rank)}
                  className="w-full rounded-lg border px-2.5 py-1.5 text-left wrap-anywhere hover:border-accent aria-pressed:border-accent aria-pressed:bg-accent-soft"
                >
                  <strong>{counted(students, "student")}</strong> {sayMistake(mistakeCode, students)}
                  <span className="block text-[0.8125rem] text-muted">
                    {recovered || "None"} got it right in the end
                  </span>
                </button>
              </li>
            ))}
          </ol>
          <Example key={shown} task={task} mistake={mistakes[shown]} />
        </div>
      )}
    </article>
  );
}

export function Exercises({
  exercises,
  tookPart,
}: Pick<Retrospect, "exercises"> & { tookPart: Participant[] }): ReactNode {
  return exercises.map((exercise, i) => (
    <Exercise
      key={exercise.id}
      exercise={exercise}
      number={i + 1}
      counts={countStatuses(tookPart.map(({ statuses }) => statuses[i]!))}
    />
  ));
}
