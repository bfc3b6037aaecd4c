import { InputError, type Answer, type Verdict } from "@stackroom/automata";
import { answerSchema, validate } from "@stackroom/operations";
import { and, count, desc, eq, inArray } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { attemptMembers, attempts, seats, students } from "../db/schema/classroom.ts";
import { storable } from "../db/text.ts";
import { seatOf } from "./access.ts";
import { announce, changeLesson, gather, requireStorable, type Lesson, type Services } from "./changes.ts";
import { requireExercise } from "./lesson-view.ts";
import { CLASSROOM } from "./limits.ts";
import type { Attempt } from "./views.ts";

export type Submission = { studentId: string; itemId: string; answer: unknown };

/** Judged as an answer arrives, so that a wait for the pool makes nobody late. */
function requireOpen({ status, paused, pacedTo, dueAt }: Lesson, itemId: string): void {
  if (status === "closed") throw new InputError("This lesson is closed.");
  if (paused) throw new InputError("Your instructor has paused the class.");
  if (pacedTo && pacedTo !== itemId) throw new InputError("The class is on another exercise just now.");
  if (status === "homework" && dueAt && dueAt.getTime() < Date.now())
    throw new InputError("This homework is past its due time.");
}

async function requireAttemptLeft(
  db: Database,
  { status, maxAttempts }: Lesson,
  { studentId, itemId }: Submission,
): Promise<void> {
  const isLimited = status === "homework" && maxAttempts !== null;
  const [used] = await db
    .select({ count: count() })
    .from(attemptMembers)
    .innerJoin(attempts, eq(attempts.id, attemptMembers.attemptId))
    .where(
      and(
        eq(attemptMembers.studentId, studentId),
        eq(attempts.itemId, itemId),
        isLimited ? eq(attempts.isHomework, true) : undefined,
      ),
    );
  if (used!.count >= (isLimited ? maxAttempts : CLASSROOM.attempts))
    throw new InputError("You have no attempts left at this exercise.");
}

/** An answer that cannot be read costs no attempt. One that loses the race for the last attempt gets no verdict. */
export async function checkAttempt(
  { db, pool, sync }: Services,
  lesson: Lesson,
  submission: Submission,
): Promise<Verdict> {
  const { studentId, itemId } = submission;
  const { exercise } = await requireExercise(db, lesson.id, itemId);
  requireOpen(lesson, itemId);
  const [own] = await db.select().from(seats).where(seatOf(lesson.id, studentId));
  const groupId = own?.groupId;
  if (!groupId) throw new InputError("You are not in a group yet.");
  const members = await db.select({ studentId: seats.studentId }).from(seats).where(eq(seats.groupId, groupId));
  await requireAttemptLeft(db, lesson, submission);
  requireStorable(submission.answer ?? null, "answer");
  const answer: Answer = validate(answerSchema, submission.answer);

  const verdict = await pool.run("checkAnswer", { exercise, answer });
  await changeLesson(db, lesson, async (tx) => {
    await requireAttemptLeft(tx, lesson, submission);
    const [correct, mistake] = [verdict.correct, verdict.mistake && storable(verdict.mistake)];
    const [kept] = await tx
      .insert(attempts)
      .values({ itemId, groupId, answer, verdict, correct, mistake, isHomework: lesson.status === "homework" })
      .returning({ attemptId: attempts.id });
    await tx.insert(attemptMembers).values(members.map((member) => ({ ...member, ...kept! })));
  });
  announce(sync.news, lesson.classId, { parts: ["grades"], students: members.map((member) => member.studentId) });
  return verdict;
}

export async function listAttempts(
  db: Database,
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
    .select({ attemptId: attemptMembers.attemptId, person: { id: students.id, name: students.name } })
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
  return rows.map(({ id, createdAt, groupId, answer, verdict }) => ({
    id,
    at: createdAt.getTime(),
    groupId,
    members: (members.get(id) ?? []).map(({ person }) => person),
    answer,
    verdict,
  }));
}
