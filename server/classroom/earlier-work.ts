// What a new group starts with.
import { answerFingerprint, type Thumbnail } from "@stackroom/document";
import { and, desc, eq, inArray, ne, notExists } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type * as Y from "yjs";
import type { Database } from "../db/database.ts";
import { attemptMembers, attempts, groupAuthors, groups } from "../db/schema/classroom.ts";
import { copyAnswers, putAnswer } from "./answer-copies.ts";
import { storedDocument, thumbnailsOf, type SetTask } from "./documents.ts";

type Member = { id: string; lastGroupId: string | null };
type Source = { doc: Y.Doc; thumbnails: Record<string, Thumbnail> };

/** The groups in which nobody but this student has been, the latest first. */
async function workedAloneIn(db: Database, lessonId: string, studentId: string): Promise<{ workspaceId: string }[]> {
  const others = alias(groupAuthors, "others");
  const company = db
    .select()
    .from(others)
    .where(and(eq(others.groupId, groups.id), ne(others.studentId, studentId)));
  return db
    .select({ workspaceId: groups.workspaceId })
    .from(groupAuthors)
    .innerJoin(groups, eq(groups.id, groupAuthors.groupId))
    .where(and(eq(groupAuthors.studentId, studentId), eq(groups.lessonId, lessonId), notExists(company)))
    .orderBy(desc(groups.changedAt));
}

/** The groups in which these students last worked, the latest first. */
function lastWorkedIn(db: Database, members: Member[]): Promise<{ workspaceId: string }[]> {
  const ids = members.flatMap(({ lastGroupId }) => lastGroupId ?? []);
  return db
    .select({ workspaceId: groups.workspaceId })
    .from(groups)
    .where(inArray(groups.id, ids))
    .orderBy(desc(groups.changedAt));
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

/**
 * Copies one answer to each exercise. A student on their own gets back one that they made alone, if there is any.
 * Among the rest it takes one that was found right, or else the latest.
 */
export async function bringAnswers(
  db: Database,
  { lessonId, members, tasks }: { lessonId: string; members: Member[]; tasks: SetTask[] },
  to: Y.Doc,
): Promise<void> {
  if (members.every(({ lastGroupId }) => !lastGroupId)) return;
  const sources = new Map<string, Source>();
  async function read(found: { workspaceId: string }[]): Promise<Source[]> {
    for (const { workspaceId } of found.filter((each) => !sources.has(each.workspaceId))) {
      const doc = await storedDocument(db, workspaceId);
      sources.set(workspaceId, { doc, thumbnails: thumbnailsOf(doc, tasks) });
    }
    return found.map(({ workspaceId }) => sources.get(workspaceId)!);
  }
  const own = members.length === 1 ? await read(await workedAloneIn(db, lessonId, members[0]!.id)) : [];
  const last = await read(await lastWorkedIn(db, members));
  for (const task of tasks) {
    const { id } = task;
    const begun = [own, last]
      .map((each) => each.filter(({ thumbnails }) => thumbnails[id]))
      .find(({ length }) => length);
    if (!begun) continue;
    const right = begun.length > 1 ? await rightAnswers(db, members, id) : undefined;
    const from = begun.find(({ thumbnails }) => right?.has(thumbnails[id]!.fingerprint)) ?? begun[0]!;
    putAnswer(to, id, copyAnswers(from.doc, [task])[id]!);
  }
}
