import { InputError, upgradeVerdict, type Verdict } from "@stackroom/automata";
import { gradeOf, isLate } from "@stackroom/operations";
import { and, desc, eq, inArray } from "drizzle-orm";
import { digest } from "../runtime/tokens.ts";
import type { Database } from "../db/database.ts";
import { attemptMembers, attempts, items, seats, students } from "../db/schema/classroom.ts";
import { storable } from "../db/text.ts";
import { seatOf } from "./access.ts";
import { announce, changeLesson, gather, type Lesson, type Services } from "./changes.ts";
import { loadGrades } from "./grades.ts";
import { lessonPolicy, requireExercise } from "./lesson-view.ts";
import { CLASSROOM } from "./limits.ts";
import type { Attempt } from "./views.ts";

export type Submission = {
  studentId: string;
  itemId: string;
  answer: unknown;
  /** The group whose answer the page showed, which the student may just have been moved out of. */
  groupId?: string;
  arrivedAt: number;
};

/** Judged by when the answer arrived, so that no wait for the database or the pool makes anyone late. */
function requireOpen(lesson: Lesson, { itemId, arrivedAt }: Submission): void {
  const { status, paused, pacedTo } = lesson;
  if (status === "closed") throw new InputError("This lesson is closed.");
  if (paused) throw new InputError("Your instructor has paused the class.");
  if (pacedTo && pacedTo !== itemId) throw new InputError("The class is on another exercise just now.");
  if (isLate(lessonPolicy(lesson), arrivedAt)) throw new InputError("This homework is past its due time.");
}

/** The group in which the answer was made, and those of its members for whom it may count. */
async function authorsOf(
  db: Database,
  lessonId: string,
  { studentId, groupId: shown }: Submission,
): Promise<{ groupId: string; memberIds: string[] }> {
  const own = db.select({ groupId: seats.groupId }).from(seats).where(seatOf(lessonId, studentId));
  const members = await db.select().from(seats).where(inArray(seats.groupId, own));
  const groupId = members[0]?.groupId;
  if (!groupId) throw new InputError("You are not in a group yet.");
  return { groupId, memberIds: (shown ?? groupId) === groupId ? members.map((seat) => seat.studentId) : [studentId] };
}

/** What a check of one answer means for one student. `isLatest`: it is the last that they had checked. */
type Credit = { studentId: string; isRepeat: boolean; isLatest: boolean };

/** Leaves out whoever has no attempt left, since the limit is each student's own. An answer checked before is free. */
async function creditsFor(
  db: Database,
  lesson: Lesson,
  { itemId, memberIds, answerDigest }: { itemId: string; memberIds: string[]; answerDigest: string },
): Promise<Credit[]> {
  const { studentId, isRepeat } = attemptMembers;
  const { id, correct, isHomework } = attempts;
  const rows = await db
    .select({ id, studentId, correct, isHomework, isRepeat, digest: attempts.digest })
    .from(attemptMembers)
    .innerJoin(attempts, eq(attempts.id, attemptMembers.attemptId))
    .where(and(inArray(studentId, memberIds), eq(attempts.itemId, itemId)))
    .orderBy(attempts.id);
  const earlier = gather(rows, (row) => row.studentId);
  return memberIds.flatMap((studentId) => {
    const made = earlier.get(studentId) ?? [];
    const isRepeat = made.some((attempt) => attempt.digest === answerDigest);
    const isLatest = made.at(-1)?.digest === answerDigest;
    const { attemptsLeft } = gradeOf(made, null, lessonPolicy(lesson));
    const mayCheck = isLatest || (made.length < CLASSROOM.attempts && (isRepeat || attemptsLeft !== 0));
    return mayCheck ? [{ studentId, isRepeat, isLatest }] : [];
  });
}

/** An answer that cannot be read costs no attempt. One that loses the race for the last attempt gets no verdict. */
export async function checkAttempt(
  { db, pool, sync }: Services,
  lesson: Lesson,
  submission: Submission,
): Promise<Verdict> {
  const { studentId, itemId, arrivedAt } = submission;
  const { exercise } = await requireExercise(db, lesson.id, itemId);
  requireOpen(lesson, submission);
  const { groupId, memberIds } = await authorsOf(db, lesson.id, submission);
  const answer = await pool.run("readAnswer", { answer: submission.answer });
  const answerDigest = digest(JSON.stringify(answer));
  async function creditsNow(db: Database, memberIds: string[]): Promise<Credit[]> {
    const credits = await creditsFor(db, lesson, { itemId, memberIds, answerDigest });
    if (credits.some((credit) => credit.studentId === studentId)) return credits;
    throw new InputError("You have no attempts left at this exercise.");
  }
  await creditsNow(db, [studentId]);

  const verdict = await pool.run("checkAnswer", { exercise, answer });
  await changeLesson(db, lesson, async (tx) => {
    const credits = (await creditsNow(tx, memberIds)).filter(({ isLatest }) => !isLatest);
    if (credits.length === 0) return;
    const [kept] = await tx
      .insert(attempts)
      .values({
        itemId,
        groupId,
        answer,
        digest: answerDigest,
        verdict,
        correct: verdict.correct,
        mistake: verdict.mistake && storable(verdict.mistake),
        isHomework: lesson.status === "homework",
        createdAt: new Date(arrivedAt),
      })
      .returning({ attemptId: attempts.id });
    await tx
      .insert(attemptMembers)
      .values(credits.map(({ studentId, isRepeat }) => ({ ...kept!, studentId, isRepeat })));
  });
  announce(sync.pubsub, lesson.classId, { parts: ["grades"], students: memberIds });
  return verdict;
}

export async function listAttempts(
  db: Database,
  lesson: Lesson,
  { itemId, studentId, groupId }: { itemId: string; studentId?: string; groupId?: string },
): Promise<Attempt[]> {
  const credited = (id: string) =>
    db.select({ id: attemptMembers.attemptId }).from(attemptMembers).where(eq(attemptMembers.studentId, id));
  const rows = await db
    .select()
    .from(attempts)
    .where(
      and(
        eq(attempts.itemId, itemId),
        groupId ? eq(attempts.groupId, groupId) : undefined,
        studentId ? inArray(attempts.id, credited(studentId)) : undefined,
      ),
    )
    .orderBy(desc(attempts.id))
    .limit(CLASSROOM.attemptsListed);
  const people = await db
    .select({
      attemptId: attemptMembers.attemptId,
      isRepeat: attemptMembers.isRepeat,
      person: { id: students.id, name: students.name },
    })
    .from(attemptMembers)
    .innerJoin(students, eq(students.id, attemptMembers.studentId))
    .where(
      inArray(
        attemptMembers.attemptId,
        rows.map(({ id }) => id),
      ),
    )
    .orderBy(students.createdAt);
  const members = gather(people, ({ attemptId }) => attemptId);
  const gradeFor = studentId && (await loadGrades(db, eq(items.id, itemId), studentId));
  const counted = gradeFor ? gradeFor(studentId, itemId, lessonPolicy(lesson)).counted : [];
  return rows.map(({ id, createdAt, groupId, answer, verdict }) => ({
    id,
    at: createdAt.getTime(),
    groupId,
    members: (members.get(id) ?? []).map(({ person }) => person),
    isRepeat: (members.get(id) ?? []).every(
      ({ isRepeat, person }) => isRepeat || person.id !== (studentId ?? person.id),
    ),
    number: counted.indexOf(id) + 1 || null,
    answer,
    verdict: upgradeVerdict(verdict),
  }));
}
