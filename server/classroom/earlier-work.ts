// What a new group starts with.
import { answerFingerprint, readAnswer } from "@stackroom/document";
import { and, desc, eq, inArray } from "drizzle-orm";
import type * as Y from "yjs";
import type { Database } from "../db/database.ts";
import { attemptMembers, attempts, groups } from "../db/schema/classroom.ts";
import { replay } from "../sync/integrate.ts";
import { loadUpdates } from "../sync/update-store.ts";
import { copyAnswer, thumbnailsOf, type SetTask } from "./documents.ts";

type Member = { id: string; lastGroupId: string | null };

/** The documents in which these students last worked, the latest first. */
async function earlierWork(db: Database, members: Member[]): Promise<Y.Doc[]> {
  const ids = members.flatMap(({ lastGroupId }) => lastGroupId ?? []);
  if (ids.length === 0) return [];
  const earlier = await db
    .select({ workspaceId: groups.workspaceId })
    .from(groups)
    .where(inArray(groups.id, ids))
    .orderBy(desc(groups.changedAt));
  return Promise.all(earlier.map(async ({ workspaceId }) => replay(await loadUpdates(db, workspaceId))));
}

/** The first of these documents whose answer, as it stands, was found right for one of the students. */
async function firstRight(
  db: Database,
  members: Member[],
  { id, task }: SetTask,
  docs: Y.Doc[],
): Promise<Y.Doc | undefined> {
  const studentIds = members.map((member) => member.id);
  const rows = await db
    .select({ answer: attempts.answer })
    .from(attempts)
    .innerJoin(attemptMembers, eq(attemptMembers.attemptId, attempts.id))
    .where(and(eq(attempts.itemId, id), eq(attempts.correct, true), inArray(attemptMembers.studentId, studentIds)));
  const right = new Set(rows.map(({ answer }) => answerFingerprint(answer)));
  return docs.find((doc) => {
    const reading = readAnswer(doc, id, task);
    return "answer" in reading && right.has(answerFingerprint(reading.answer));
  });
}

/** Copies one of the members' answers to each exercise: one that was found right, or else the latest. */
export async function bringAnswers(db: Database, members: Member[], tasks: SetTask[], to: Y.Doc): Promise<void> {
  const sources = (await earlierWork(db, members)).map((doc) => ({ doc, begun: thumbnailsOf(doc, tasks) }));
  for (const task of tasks) {
    const docs = sources.filter(({ begun }) => begun[task.id]).map(({ doc }) => doc);
    const from = (docs.length > 1 && (await firstRight(db, members, task, docs))) || docs[0];
    if (from) copyAnswer(from, to, task.id);
  }
}
