import { and, eq, isNotNull, isNull, ne } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { items, lessons, students } from "../db/schema/classroom.ts";
import { enrolledIn } from "./access.ts";
import { byName } from "./changes.ts";
import { spreadsheetCsv } from "./csv.ts";
import { loadStandings } from "./grades.ts";
import type { Gradebook } from "./views.ts";

/** For one lesson, or for all that are no drafts. */
export async function loadGradebook(db: Database, classId: string, lessonId?: string): Promise<Gradebook> {
  const which = and(eq(lessons.classId, classId), lessonId ? eq(lessons.id, lessonId) : ne(lessons.status, "draft"));
  const columns = await db
    .select({ itemId: items.id, title: items.title, lessonId: lessons.id, lessonTitle: lessons.title })
    .from(items)
    .innerJoin(lessons, eq(lessons.id, items.lessonId))
    .where(and(which, isNotNull(items.exercise), isNull(items.removedAt)))
    .orderBy(lessons.createdAt, lessons.id, items.position);
  const roster = await db
    .select({ id: students.id, name: students.name })
    .from(students)
    .where(enrolledIn(classId))
    .orderBy(students.createdAt);
  const standingOf = await loadStandings(db, which);
  const rows = roster.sort(byName).map((student) => {
    const grades = columns
      .map(({ itemId }) => standingOf(student.id, itemId))
      .map(({ correct, attempts, override }) => ({ correct, attempts, override }));
    return { student, grades, total: grades.filter(({ correct }) => correct).length };
  });
  return { columns, rows };
}

/** 1 for right, 0 for wrong, and nothing for untried. */
export function gradebookCsv({ columns, rows }: Gradebook): string {
  const header = ["Student", ...columns.map(({ lessonTitle, title }) => `${lessonTitle}: ${title}`), "Total"];
  const lines = rows.map(({ student, grades, total }) => [
    student.name,
    ...grades.map(({ correct }) => (correct === null ? null : Number(correct))),
    total,
  ]);
  return spreadsheetCsv([header, ...lines]);
}

export const csvFileName = (className: string): string =>
  `${className.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "class"}-grades.csv`;
