// What a new group starts with.
import { answerFingerprint } from "@stackroom/document";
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

/** The fingerprints of the answers to an exercise that were found right for any of these students. */
async function rightAnswers(db: Database, members: Member[], itemId: string): Promise<Set<string | undefined>> {
  const studentIds = members.map(({ id }) => id);
  const rows = await db
    .select({ answer: attempts.answer })
    .from(attempts)
    .innerJoin(attemptMembers, eq(attemptMembers.attemptId, attempts.id))
    .where(and(eq(attempts.itemId, itemId), eq(attempts.correct, true), inArray(attemptMembers.studentId, studentIds)));
  return new Set(rows.map(({ answer }) => answerFingerprint(answer)));
}

/** Copies one of the members' answers to each exercise: one that was found right, or else the latest. */
export async function bringAnswers(db: Database, members: Member[], tasks: SetTask[], to: Y.Doc): Promise<void> {
  const sources = (await earlierWork(db, members)).map((doc) => ({ doc, thumbnails: thumbnailsOf(doc, tasks) }));
  for (const { id } of tasks) {
    const begun = sources.filter(({ thumbnails }) => thumbnails[id]);
    const right = begun.length > 1 ? await rightAnswers(db, members, id) : undefined;
    const from = begun.find(({ thumbnails }) => right?.has(thumbnails[id]!.fingerprint)) ?? begun[0];
    if (from) copyAnswer(from.doc, to, id);
  }
}
