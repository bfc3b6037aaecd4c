import { isLate, policyOf } from "@stackroom/operations";
import type { LessonSummary } from "../../server/classroom/views.ts";

type Lesson = Pick<LessonSummary, "status" | "dueAt">;

export const isPastDue = (lesson: Lesson, now: number): boolean => isLate(policyOf(lesson), now);

export const isOver = (lesson: Lesson, now: number): boolean => lesson.status === "closed" || isPastDue(lesson, now);
