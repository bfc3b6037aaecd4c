import type { ReactNode } from "react";
import type { ExerciseItem } from "../../../server/classroom/views.ts";
import { isPastDue } from "../../_classroom/due.ts";
import { api } from "../../_client/api.ts";
import { useAsk } from "../ask.tsx";
import { useChange } from "../queries.ts";

/** Gives a dialog to draw, and a function that releases or hides a solution. On open homework it asks first. */
export function useRelease(lessonId: string): [dialog: ReactNode, toggle: (item: ExerciseItem) => void] {
  const [dialog, ask] = useAsk();
  const change = useChange();
  async function toggle({ id: itemId, title, solution }: ExerciseItem): Promise<unknown> {
    const submit = (): Promise<unknown> => api.lesson.release.mutate({ lessonId, itemId, released: !solution });
    const lesson = await api.lesson.get.query({ lessonId });
    if (solution || lesson.status !== "homework" || isPastDue(lesson, Date.now())) return submit();
    const description = "This homework is still open. Students can copy the solution, and have it graded right.";
    ask({ title: `Release the solution to “${title}”?`, description, action: "Release it", submit });
  }
  return [dialog, (item) => change(() => toggle(item))];
}
