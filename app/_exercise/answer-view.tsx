import type { Answer, Task } from "@stackroom/automata";
import type { ReactNode } from "react";
import { modelOf } from "../_results/source.ts";
import { useAnswer } from "./answer-source.ts";
import { viewOf } from "./registry.ts";

/** A finished answer of any kind, to look at: a solution, or an attempt that was kept. */
export function AnswerView({ task, answer }: { task: Task; answer: Answer }): ReactNode {
  const { View } = viewOf(task);
  return <View task={task} answer={answer} />;
}

type ProjectedProps = { sheetId: string; task: Task; otherwise: ReactNode };

function ProjectedFields({ sheetId, task, otherwise }: ProjectedProps): ReactNode {
  const answer = modelOf(useAnswer(sheetId, task));
  return answer ? <AnswerView task={task} answer={answer} /> : otherwise;
}

/** The answer in the open workspace, without its editor. `otherwise` stands while there is nothing to show. */
export function ProjectedAnswer(props: ProjectedProps): ReactNode {
  const Projected = viewOf(props.task).language?.Projected ?? ProjectedFields;
  return <Projected {...props} />;
}
