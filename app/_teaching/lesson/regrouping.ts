// What an instructor is asked before students change groups.
import type { Grouping, LessonView } from "../../../server/classroom/views.ts";
import { api } from "../../_client/api.ts";
import type { Question } from "../ask.tsx";

export const NOTHING_IS_LOST =
  "Every student keeps their grades and attempts, and finds their own answer under Earlier answers.";

function effectOf({ mode: before }: Grouping, { mode, size, present }: Grouping): string | null {
  if (mode === "random")
    return `${present ? "The students who have a page open" : "Students"} are dealt into new groups of up to ${size}${present ? ", and the others get a place when they come" : ""}. Each group goes on with one member’s answer to each exercise: one that was found right, or else the latest.`;
  if (mode === "assigned")
    return before === "alone" ? "Students cannot work until you have put them in groups on the dashboard." : null;
  if (mode === before) return null;
  return mode === "alone"
    ? "Each student goes on with the answer that they last made alone, or else with a copy of their group’s."
    : "Students choose new groups. Whoever starts one brings their answers, and whoever joins one works on its answers.";
}

/** Null if the groups stay as they are, or there are none yet. */
export function regroupQuestion({ id: lessonId, status, grouping }: LessonView, wanted: Grouping): Question | null {
  const effect = status === "draft" ? null : effectOf(grouping, wanted);
  if (!effect) return null;
  return {
    title: "Regroup the students now?",
    description: `${effect} ${NOTHING_IS_LOST}`,
    action: "Regroup",
    submit: () => api.lesson.setGrouping.mutate({ lessonId, ...wanted }),
  };
}
