// Who works with whom.
import { InputError } from "@stackroom/automata";
import { and, eq } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { groups, lessons, seats } from "../db/schema/classroom.ts";
import { desksOf, recheckAll, type Student } from "./access.ts";
import { announce, changeLesson, EVERYTHING, gather, type Lesson, type Services } from "./changes.ts";
import { formGroups, placeStudents, seat, seatingOf, type Seated } from "./groups.ts";
import { keepBeforeEntering, keepIfWorkGoesOn, keepOnLeaving } from "./kept-work.ts";
import { isSeatedOnArrival } from "./seating.ts";
import type { Difference, Grouping } from "./views.ts";

/** Gives the students who have a page open. */
export type Presence = { present(classId: string): Promise<Set<string>> };

/** Seats whoever has no group in an open lesson, unless they or the instructor are to choose it, or they are absent. */
export async function placeClass(tx: Database, lesson: Lesson, present: Iterable<string>): Promise<void> {
  const leavesOutAbsent = lesson.groupsOfPresent && lesson.status === "live";
  if (isSeatedOnArrival(lesson)) await placeStudents(tx, lesson, leavesOutAbsent ? [...present] : undefined);
}

/** To take over the groups by hand, or to let them grow, keeps them. Anything else starts afresh. */
function keepsGroups({ groupMode: before }: Lesson, { mode }: Grouping): boolean {
  return mode === "assigned" ? before !== "alone" : mode === before && mode !== "random";
}

export async function setGrouping(
  { db, sync, feeds }: Services & { feeds: Presence },
  target: Lesson,
  wanted: Pick<Grouping, "mode"> & { size?: number; present?: boolean },
): Promise<void> {
  const present = wanted.present ? await feeds.present(target.classId) : [];
  const left = await changeLesson(db, target, async (tx, lesson) => {
    const { mode, size = lesson.groupSize } = wanted;
    if (lesson.status === "closed") throw new InputError("This lesson is closed. Open it again to change its groups.");
    const keeps = keepsGroups(lesson, { mode, size });
    const values = {
      groupMode: mode,
      groupSize: size,
      groupsOfPresent: mode === "random" && !!wanted.present,
      spotlight: keeps ? lesson.spotlight : null,
    };
    await tx.update(lessons).set(values).where(eq(lessons.id, lesson.id));
    if (keeps) return [];
    const desks = await desksOf(tx, lesson.id);
    await tx.update(seats).set({ groupId: null }).where(eq(seats.lessonId, lesson.id));
    await placeClass(tx, { ...lesson, ...values }, present);
    return desks;
  });
  announce(sync.pubsub, target.classId, { ...EVERYTHING, lessonId: target.id });
  await recheckAll(sync, left);
}

/** A group to be made, and why. */
export type NewGroup = { studentIds: string[]; difference?: Difference };

/** Makes these groups at once, each with its members' answers. Everyone else stays put, or gets a place on coming. */
export async function regroup({ db, sync }: Services, target: Lesson, wanted: NewGroup[]): Promise<void> {
  const left = await changeLesson(db, target, async (tx, lesson) => {
    if (lesson.status === "closed") throw new InputError("This lesson is closed. Open it again to change its groups.");
    const [seating, desks] = [await seatingOf(tx, lesson), await desksOf(tx, lesson.id)];
    const unmoved = new Map(seating.map((student) => [student.id, student]));
    const take = (id: string): Seated[] => {
      const student = unmoved.get(id);
      return student && unmoved.delete(id) ? [student] : [];
    };
    const formed = wanted
      .map(({ studentIds, difference }) => {
        const members = studentIds.flatMap(take);
        // It holds the answers of two students, one of whom may just have been deleted or merged.
        return { members, difference: members.length === studentIds.length ? difference : undefined };
      })
      .filter(({ members }) => members.length > 0);
    const goOn = new Set([...unmoved.values()].map(({ groupId }) => groupId));
    const movers = formed.flatMap(({ members }) => members);
    for (const [groupId, leavers] of gather(movers, (mover) => mover.groupId)) {
      const ids = leavers.map(({ id }) => id);
      if (groupId && goOn.has(groupId)) await keepOnLeaving(tx, groupId, ids);
    }
    const values = { groupMode: "assigned", groupsOfPresent: true, spotlight: null } as const;
    await tx.update(lessons).set(values).where(eq(lessons.id, lesson.id));
    await formGroups(tx, { ...lesson, ...values }, formed);
    return desks;
  });
  announce(sync.pubsub, target.classId, { ...EVERYTHING, lessonId: target.id });
  await recheckAll(sync, left);
}

/** Moves a student to a group, or with `null` to a new one. */
export async function moveStudent(
  { db, sync }: Services,
  target: Lesson,
  studentId: string,
  groupId: string | null,
): Promise<void> {
  const left = await changeLesson(db, target, async (tx, lesson) => {
    const [student] = await seatingOf(tx, lesson, [studentId]);
    if (!student) throw new InputError("That student is not in this class.");
    if (groupId) await requireGroup(tx, lesson.id, groupId);
    if (groupId && groupId === student.groupId) return [];
    if (student.groupId) await keepIfWorkGoesOn(tx, studentId, [student.groupId]);
    if (groupId) await keepBeforeEntering(tx, groupId, studentId);
    await (groupId ? seat(tx, lesson.id, student.id, groupId) : formGroups(tx, lesson, [{ members: [student] }]));
    return student.groupId ? [await requireGroup(tx, lesson.id, student.groupId)] : [];
  });
  announce(sync.pubsub, target.classId, { parts: ["people"], students: [studentId], lessonId: target.id });
  await recheckAll(sync, left);
}

/** Returns the group's workspace. */
export async function requireGroup(db: Database, lessonId: string, groupId: string): Promise<string> {
  const [group] = await db
    .select({ workspaceId: groups.workspaceId })
    .from(groups)
    .where(and(eq(groups.lessonId, lessonId), eq(groups.id, groupId)));
  if (!group) throw new InputError("That group is not in this lesson.");
  return group.workspaceId;
}

/** A student chooses once: one who could go from group to group would see everyone's work. */
export async function chooseGroup(
  { db, sync }: Services,
  target: Lesson,
  { id }: Student,
  groupId: string | null,
): Promise<void> {
  await changeLesson(db, target, async (tx, lesson) => {
    if (lesson.status === "closed") throw new InputError("This lesson is closed.");
    if (lesson.groupMode !== "chosen") throw new InputError("Your instructor makes the groups in this lesson.");
    const [student] = await seatingOf(tx, lesson, [id]);
    if (!student || student.groupId) throw new InputError("You have a group already. Ask your instructor to move you.");
    if (groupId) {
      const size = await tx.$count(seats, and(eq(seats.groupId, groupId), eq(seats.lessonId, lesson.id)));
      if (size === 0) throw new InputError("That group is not in this lesson.");
      if (size >= lesson.groupSize) throw new InputError("That group is full. Choose another.");
    }
    await (groupId ? seat(tx, lesson.id, student.id, groupId) : formGroups(tx, lesson, [{ members: [student] }]));
  });
  announce(sync.pubsub, target.classId, { parts: ["people"], students: [id], lessonId: target.id });
}
