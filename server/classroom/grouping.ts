// Who works with whom.
import { randomInt } from "node:crypto";
import { InputError } from "@stackroom/automata";
import { and, eq } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { groups, lessons, seats } from "../db/schema/classroom.ts";
import { desksOf, recheckAll, type Student } from "./access.ts";
import { announce, changeLesson, EVERYTHING, gather, type Lesson, type Services } from "./changes.ts";
import { formGroup, seat, seatingOf, type Seated } from "./groups.ts";
import { keepBeforeEntering, keepIfWorkGoesOn } from "./kept-work.ts";
import type { Difference, Grouping } from "./views.ts";

const groupsIn = (seating: Seated[]): Map<string, Seated[]> =>
  gather(
    seating.filter(({ groupId }) => groupId),
    ({ groupId }) => groupId!,
  );

/** Deals people at random into as few groups as hold them, so that sizes differ by one at most. */
function deal(people: Seated[], size: number): Seated[][] {
  const pile = [...people];
  const hands = Array.from({ length: Math.ceil(people.length / size) }, (): Seated[] => []);
  for (let turn = 0; pile.length > 0; turn++)
    hands[turn % hands.length]!.push(pile.splice(randomInt(pile.length), 1)[0]!);
  return hands;
}

/**
 * Seats whoever has no group in an open lesson: in the smallest group that has room, or else in new ones. Students
 * who choose are left to it. Where the instructor assigns, only a latecomer is seated, and the rest wait for them.
 * Returns who should hear of it.
 */
export async function placeNewcomers(
  tx: Database,
  lesson: Lesson,
  isLatecomer: (studentId: string) => boolean = () => false,
): Promise<string[]> {
  const { status, groupMode: mode, groupSize } = lesson;
  if (status === "draft" || status === "closed" || mode === "chosen") return [];
  const seating = await seatingOf(tx, lesson);
  const existing = mode === "alone" ? [] : [...groupsIn(seating)];
  const concerned = new Set<string>();
  const left: Seated[] = [];
  for (const student of seating.filter(({ id, groupId }) => !groupId && (mode !== "assigned" || isLatecomer(id)))) {
    const [smallest] = existing.sort(([, a], [, b]) => a.length - b.length);
    if (smallest && (mode === "assigned" || smallest[1].length < groupSize)) {
      await seat(tx, lesson.id, [student], smallest[0]);
      smallest[1].push(student);
      for (const { id } of smallest[1]) concerned.add(id);
    } else if (mode !== "assigned") left.push(student);
  }
  for (const members of mode === "alone" ? left.map((one) => [one]) : deal(left, groupSize))
    await formGroup(tx, lesson, members);
  return [...concerned, ...left.map(({ id }) => id)];
}

/** To take over the groups by hand, or to let them grow, keeps them. Anything else starts afresh. */
function keepsGroups({ groupMode: before }: Lesson, { mode }: Grouping): boolean {
  return mode === "assigned" ? before !== "alone" : mode === before && mode !== "random";
}

export async function setGrouping(
  { db, sync }: Services,
  target: Lesson,
  wanted: Pick<Grouping, "mode"> & { size?: number; present?: boolean },
): Promise<void> {
  await changeLesson(db, target, async (tx, lesson) => {
    const { mode, size = lesson.groupSize } = wanted;
    if (lesson.status === "closed") throw new InputError("This lesson is closed. Open it again to change its groups.");
    const keeps = keepsGroups(lesson, { mode, size });
    const values = {
      groupMode: mode,
      groupSize: size,
      groupsOfPresent: !!wanted.present,
      spotlight: keeps ? lesson.spotlight : null,
    };
    await tx.update(lessons).set(values).where(eq(lessons.id, lesson.id));
    if (keeps) return;
    await tx.update(seats).set({ groupId: null }).where(eq(seats.lessonId, lesson.id));
    await placeNewcomers(tx, { ...lesson, ...values });
  });
  announce(sync.pubsub, target.classId, EVERYTHING);
  await recheckAll(sync, await desksOf(db, target.id));
}

/** A group to be made, and why. */
export type NewGroup = { studentIds: string[]; difference?: Difference };

/** Makes these groups at once, each with its members' answers. Everyone else stays where they are. */
export async function regroup({ db, sync }: Services, target: Lesson, wanted: NewGroup[]): Promise<void> {
  await changeLesson(db, target, async (tx, lesson) => {
    if (lesson.status === "closed") throw new InputError("This lesson is closed. Open it again to change its groups.");
    const seating = await seatingOf(tx, lesson);
    const values = { groupMode: "assigned", spotlight: null } as const;
    await tx.update(lessons).set(values).where(eq(lessons.id, lesson.id));
    for (const { studentIds, difference = null } of wanted) {
      const members = seating.filter(({ id }) => studentIds.includes(id));
      const id = await formGroup(tx, { ...lesson, ...values }, members);
      await tx.update(groups).set({ difference }).where(eq(groups.id, id));
    }
  });
  announce(sync.pubsub, target.classId, EVERYTHING);
  await recheckAll(sync, await desksOf(db, target.id));
}

/** Moves a student to a group, or with `null` to a new one. */
export async function moveStudent(
  { db, sync }: Services,
  target: Lesson,
  studentId: string,
  groupId: string | null,
): Promise<void> {
  const left = await changeLesson(db, target, async (tx, lesson) => {
    const student = (await seatingOf(tx, lesson)).find(({ id }) => id === studentId);
    if (!student) throw new InputError("That student is not in this class.");
    if (groupId) await requireGroup(tx, lesson.id, groupId);
    if (groupId && groupId === student.groupId) return [];
    if (student.groupId) await keepIfWorkGoesOn(tx, studentId, [student.groupId]);
    if (groupId) await keepBeforeEntering(tx, groupId, studentId);
    await (groupId ? seat(tx, lesson.id, [student], groupId) : formGroup(tx, lesson, [student]));
    return student.groupId ? [await requireGroup(tx, lesson.id, student.groupId)] : [];
  });
  announce(sync.pubsub, target.classId, EVERYTHING);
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
  const concerned = await changeLesson(db, target, async (tx, lesson) => {
    if (lesson.status === "closed") throw new InputError("This lesson is closed.");
    if (lesson.groupMode !== "chosen") throw new InputError("Your instructor makes the groups in this lesson.");
    const seating = await seatingOf(tx, lesson);
    const student = seating.find((each) => each.id === id);
    if (!student || student.groupId) throw new InputError("You have a group already. Ask your instructor to move you.");
    const members = groupId ? groupsIn(seating).get(groupId) : [];
    if (!members) throw new InputError("That group is not in this lesson.");
    if (members.length >= lesson.groupSize) throw new InputError("That group is full. Choose another.");
    await (groupId ? seat(tx, lesson.id, [student], groupId) : formGroup(tx, lesson, [student]));
    return seating.filter((each) => each.groupId === null || each.groupId === groupId).map((each) => each.id);
  });
  announce(sync.pubsub, target.classId, { parts: ["people", "work"], students: concerned });
}
