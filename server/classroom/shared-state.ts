// The parts of a class's state, as its feed keeps them for all of its pages.
import { eq } from "drizzle-orm";
import { classes, groups, lessons } from "../db/schema/classroom.ts";
import { byName, gather, type Lesson } from "./changes.ts";
import { listClaims } from "./claims.ts";
import type { Class } from "./codes.ts";
import { countEarlierWork } from "./earlier-answers.ts";
import type { Feed } from "./feed.ts";
import { loadGrades, type Grades } from "./grades.ts";
import { seatingOf, type Seated } from "./groups.ts";
import { describeLesson, itemsOf } from "./lesson-view.ts";
import type { Claim, Difference, LessonView, Tally } from "./views.ts";

export type Plan = { class: Class; lessons: Lesson[] };
export type Team = { id: string; name: string; workspaceId: string; difference: Difference | null; members: Seated[] };
/** `teams` has the groups that everyone has left too. */
export type People = { students: Map<string, Seated>; teams: Map<string, Team>; tally: Tally };

/** Null once the class is deleted. */
export const planOf = (feed: Feed): Promise<Plan | null> =>
  feed.shared("plan", "class", async () => {
    const [found] = await feed.db.select().from(classes).where(eq(classes.id, feed.classId));
    const all = await feed.db
      .select()
      .from(lessons)
      .where(eq(lessons.classId, feed.classId))
      .orderBy(lessons.createdAt);
    return found ? { class: found, lessons: all } : null;
  });

/** Only the items are shared: a view built on a lesson that was read earlier must not outlive that reading. */
export const lessonViewOf = async (feed: Feed, plan: Plan, lesson: Lesson): Promise<LessonView> =>
  describeLesson(lesson, plan.class.name, await feed.shared("plan", lesson.id, () => itemsOf(feed.db, lesson.id)));

/** Without a lesson, the students have no seats. */
export const peopleOf = (feed: Feed, lessonId = ""): Promise<People> =>
  feed.shared("people", lessonId, async () => {
    const seating = await seatingOf(feed.db, { id: lessonId, classId: feed.classId });
    const rows = await feed.db
      .select({ id: groups.id, name: groups.name, workspaceId: groups.workspaceId, difference: groups.difference })
      .from(groups)
      .where(eq(groups.lessonId, lessonId))
      .orderBy(groups.createdAt, groups.id);
    const members = gather(seating, ({ groupId }) => groupId);
    const votes = (accepts: boolean): number => seating.filter(({ vote }) => vote === accepts).length;
    rows.sort(byName);
    return {
      students: new Map(seating.map((student) => [student.id, student])),
      teams: new Map(rows.map((row) => [row.id, { ...row, members: members.get(row.id) ?? [] }])),
      tally: { yes: votes(true), no: votes(false) },
    };
  });

export const claimsOf = (feed: Feed): Promise<Omit<Claim, "isOnline">[]> =>
  feed.shared("people", "class/claims", () => listClaims(feed.db, feed.classId));

export const earlierWorkOf = (feed: Feed, lessonId: string): Promise<Map<string, number>> =>
  feed.shared("people", `earlier/${lessonId}`, () => countEarlierWork(feed.db, lessonId));

export const gradesOf = (feed: Feed, lessonId: string): Promise<Grades> =>
  feed.shared("grades", `students/${lessonId}`, () => loadGrades(feed.db, eq(lessons.id, lessonId)));

/** Someone who works alone goes by the name that they have now. */
export const teamName = ({ groupMode }: Lesson, { name, members }: Team): string =>
  groupMode === "alone" && members.length > 0 ? members.map((member) => member.name).join(", ") : name;
