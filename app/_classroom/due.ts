import type { LessonSummary } from "../../server/classroom/views.ts";

type Lesson = Pick<LessonSummary, "status" | "dueAt">;

export const isPastDue = ({ status, dueAt }: Lesson, now: number): boolean =>
  status === "homework" && dueAt !== null && dueAt < now;

export const isOver = (lesson: Lesson, now: number): boolean => lesson.status === "closed" || isPastDue(lesson, now);
