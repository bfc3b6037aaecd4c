// What must not compile. `npm run typecheck` fails if one of these lines ever does.
import type { Answer, Task } from "@stackroom/automata";
import type { Checked } from "@stackroom/document";
import type { ReactNode } from "react";
import type { SheetPlace } from "../_workspace/context.ts";
import { settledAnswer, verdictOn } from "./answer-source.ts";
import { Feedback } from "./feedback.tsx";

export function mistakes(place: SheetPlace, task: Task, last: Checked, submit: (answer: Answer) => void): ReactNode {
  const answer = settledAnswer(place, "sheet", task);
  // @ts-expect-error There may be no current answer to hand in.
  submit(answer.model);
  // @ts-expect-error The answer from before an error is sealed.
  if (answer.status === "invalid" && answer.last) submit(answer.last);
  const verdict = verdictOn(answer, last);
  // @ts-expect-error So is the verdict on an earlier answer.
  if (verdict.status === "outdated") return verdict.last.correct;
  // @ts-expect-error A bare verdict does not say which answer it is about.
  return <Feedback sheetId="sheet" task={task} answer={answer} verdict={last.verdict} />;
}
