// Who of the staff is with which group. Each is with at most one, and each group has at most one of them.
import { InputError } from "@stackroom/automata";
import { and, eq, isNotNull } from "drizzle-orm";
import { among, type Database } from "../db/database.ts";
import { groups, lessons, seats } from "../db/schema/classroom.ts";
import type { Help } from "../db/schema/help.ts";
import { announce, changeLesson, type Lesson, type Services } from "./changes.ts";
import { CLASSROOM } from "./limits.ts";

type Staff = { id: string; name: string };
type Helped = { id: string; help: Help | null };

/** `groupId` is the group that the caller now has. `passed` are those before it, which others have. */
export type Taken = { groupId: string | null; passed: { groupId: string; name: string }[] };

const HELPED = { id: groups.id, help: groups.help };

const helpIn = (db: Database, lessonId: string): Promise<Helped[]> =>
  db.select(HELPED).from(groups).where(eq(groups.lessonId, lessonId));

const notInLesson = (): InputError => new InputError("That group is not in this lesson.");

/** Takes a user off those of these groups that they have, and gives their ids. */
async function leave(tx: Database, some: Helped[], userId: string): Promise<string[]> {
  const left = some.filter(({ help }) => help?.by?.userId === userId);
  for (const { id, help } of left) {
    await tx
      .update(groups)
      .set({ help: { ...help!, by: null } })
      .where(eq(groups.id, id));
  }
  return left.map(({ id }) => id);
}

function announceHelp({ sync }: Services, { classId }: Lesson, groupIds: string[]): void {
  if (groupIds.length > 0) announce(sync.pubsub, classId, { parts: ["work"], students: [], groups: groupIds });
}

/** Gives `staff` the first of these groups that nobody else has, in place of the one that they had. */
export async function takeGroup(services: Services, lesson: Lesson, staff: Staff, groupIds: string[]): Promise<Taken> {
  const changed: string[] = [];
  const taken = await changeLesson(services.db, lesson, async (tx): Promise<Taken> => {
    const all = await helpIn(tx, lesson.id);
    const helpOf = new Map(all.map(({ id, help }) => [id, help]));
    if (!groupIds.every((id) => helpOf.has(id))) throw notInLesson();
    const now = Date.now();
    const passed: Taken["passed"] = [];
    for (const groupId of groupIds) {
      const { by = null, doneAt = null } = helpOf.get(groupId) ?? {};
      const there = by && by.until > now ? by : null;
      if (there && there.userId !== staff.id) {
        passed.push({ groupId, name: there.name });
        continue;
      }
      changed.push(...new Set([groupId, ...(await leave(tx, all, staff.id))]));
      const helper = { userId: staff.id, name: staff.name, at: there?.at ?? now, until: now + CLASSROOM.helpMs };
      await tx
        .update(groups)
        .set({ help: { by: helper, doneAt } })
        .where(eq(groups.id, groupId));
      return { groupId, passed };
    }
    return { groupId: null, passed };
  });
  announceHelp(services, lesson, changed);
  return taken;
}

/** Puts the group that a user has back on the list, as it was. */
export async function leaveGroup(services: Services, lesson: Lesson, userId: string): Promise<void> {
  const left = await changeLesson(services.db, lesson, async (tx) => leave(tx, await helpIn(tx, lesson.id), userId));
  announceHelp(services, lesson, left);
}

/** Frees a group, whoever has it, and lowers its hands. */
export async function finishGroup(services: Services, lesson: Lesson, groupId: string): Promise<void> {
  const lowered = await changeLesson(services.db, lesson, async (tx) => {
    const found = await tx
      .update(groups)
      .set({ help: { by: null, doneAt: Date.now() } })
      .where(and(eq(groups.id, groupId), eq(groups.lessonId, lesson.id)))
      .returning({ id: groups.id });
    if (found.length === 0) throw notInLesson();
    return tx
      .update(seats)
      .set({ handRaisedAt: null, handItemId: null })
      .where(and(eq(seats.groupId, groupId), isNotNull(seats.handRaisedAt)))
      .returning({ id: seats.studentId });
  });
  const students = lowered.map(({ id }) => id);
  if (students.length > 0) announce(services.sync.pubsub, lesson.classId, { parts: ["people"], students });
  announceHelp(services, lesson, [groupId]);
}

/** For a user who stops teaching these classes, so that no group keeps their name. */
export async function forgetHelper(tx: Database, classIds: string[], userId: string): Promise<void> {
  const helped = await tx
    .select(HELPED)
    .from(groups)
    .innerJoin(lessons, eq(lessons.id, groups.lessonId))
    .where(and(among(lessons.classId, classIds), isNotNull(groups.help)));
  await leave(tx, helped, userId);
}
