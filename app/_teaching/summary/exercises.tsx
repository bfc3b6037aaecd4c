import { sayMistake, type Task } from "@stackroom/automata";
import type { ReactNode } from "react";
import type { CommonMistake, Participant, Retrospect } from "../../../server/classroom/summary.ts";
import { AnswerView } from "../../_exercise/answer-view.tsx";
import { Boundary } from "../../_ui/boundary.tsx";
import { counted } from "../../_ui/counted.ts";
import { countStatuses, StatusBar } from "../status-bar.tsx";
import { Outcomes } from "./statuses.tsx";

function MistakeLine({ mistake: { students, recovered, mistakeCode } }: { mistake: CommonMistake }): ReactNode {
  return (
    <li className="wrap-anywhere">
      <strong>{counted(students, "student")}</strong> {sayMistake(mistakeCode, students)}
      <span className="block text-[13px] text-muted">{recovered === 0 ? "None" : recovered} of them got it right</span>
    </li>
  );
}

function Example({ task, mistake: { example } }: { task: Task; mistake: CommonMistake }): ReactNode {
  return (
    <figure className="min-w-0 space-y-2 rounded-lg bg-paper p-3 print:border">
      <p className="text-xs font-semibold tracking-wide text-muted uppercase">An answer with the first mistake</p>
      <Boundary>
        <AnswerView task={task} answer={example.answer} />
      </Boundary>
      <figcaption className="text-[13px] wrap-anywhere text-muted">{example.feedback}</figcaption>
    </figure>
  );
}

type Props = { exercises: Retrospect["exercises"]; tookPart: Participant[] };

export function Exercises({ exercises, tookPart }: Props): ReactNode {
  return exercises.map(({ id, title, task, mistakes }, i) => {
    const counts = countStatuses(tookPart.map(({ statuses }) => statuses[i]!));
    return (
      <article
        key={id}
        aria-label={title}
        className="grid break-inside-avoid items-start gap-x-6 gap-y-3 rounded-xl border bg-surface p-4 md:grid-cols-2 print:grid-cols-2"
      >
        <div className="min-w-0 space-y-2">
          <h3 className="font-semibold wrap-anywhere">
            <span className="font-normal text-muted">{i + 1}</span> {title}
          </h3>
          <StatusBar counts={counts} className="h-2.5" />
          <Outcomes counts={counts} />
          {mistakes.length > 0 && (
            <ol className="space-y-1.5 pt-2">
              {mistakes.map((mistake, rank) => (
                <MistakeLine key={rank} mistake={mistake} />
              ))}
            </ol>
          )}
        </div>
        {mistakes[0] ? (
          <Example task={task} mistake={mistakes[0]} />
        ) : (
          <p className="text-muted">No wrong answer was checked.</p>
        )}
      </article>
    );
  });
}
