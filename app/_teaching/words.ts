import type { LessonSummary } from "../../server/classroom/views.ts";
import { dateAndTime } from "../_ui/dates.ts";

export const lessonPath = (classId: string, lessonId: string): string => `/class/${classId}/lesson/${lessonId}`;

export const summaryPath = (classId: string, lessonId: string): string => `${lessonPath(classId, lessonId)}/summary`;

const STATUSES = { draft: "Draft", live: "Live now", homework: "Homework", closed: "Closed" };

export function statusText({ status, dueAt }: LessonSummary): string {
  return STATUSES[status] + (status === "homework" && dueAt !== null ? `, due ${dateAndTime(dueAt)}` : "");
}

const LIST = new Intl.ListFormat("en-GB");

export const quoted = (things: { title: string }[]): string => LIST.format(things.map(({ title }) => `“${title}”`));
