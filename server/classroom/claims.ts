// Someone who has neither the browser nor the personal code of a student asks an instructor to confirm who they are.
import { randomInt } from "node:crypto";
import { InputError } from "@stackroom/automata";
import { and, eq, inArray, isNull } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Database } from "../db/database.ts";
import { claims, students, studentUsers } from "../db/schema/classroom.ts";
import { recheckUsers, studentIn } from "./access.ts";
import { announce, changeClass, EVERYTHING, newId, requireRoom, type Services } from "./changes.ts";
import { CLASSROOM } from "./limits.ts";
import { mergeRecords } from "./merge.ts";
import { nameKey } from "./names.ts";
import { actAs, dropClaims, seatInOpenLessons, studentNamed } from "./roster.ts";
import type { Claim } from "./views.ts";

/** The oldest first: all of a class's, or one user's. */
export async function listClaims(db: Database, classId: string, userId?: string): Promise<Omit<Claim, "isOnline">[]> {
  const known = alias(students, "known");
  const rows = await db
    .select({
      id: claims.id,
      student: { id: students.id, name: students.name },
      knownAs: { id: known.id, name: known.name },
      number: claims.number,
      at: claims.createdAt,
    })
    .from(claims)
    .innerJoin(students, eq(students.id, claims.studentId))
    .leftJoin(studentUsers, and(eq(studentUsers.userId, claims.userId), eq(studentUsers.classId, classId)))
    .leftJoin(known, and(eq(known.id, studentUsers.studentId), isNull(known.removedAt)))
    .where(and(eq(claims.classId, classId), userId ? eq(claims.userId, userId) : undefined))
    .orderBy(claims.createdAt, claims.id);
  return rows.map((row) => ({ ...row, at: row.at.getTime() }));
}

export async function addClaim(
  tx: Database,
  claim: { classId: string; userId: string; studentId: string },
): Promise<void> {
  await tx
    .insert(claims)
    .values({ ...claim, id: newId(), number: randomInt(1_000, 10_000) })
    .onConflictDoNothing();
}

/** It takes the place of any claim that the user made before. */
export async function claimByName(
  { db, sync }: Services,
  classId: string,
  userId: string,
  name: string,
): Promise<void> {
  await changeClass(db, classId, async (tx) => {
    const student = await studentNamed(tx, classId, name);
    if (!student) throw new InputError("Nobody in this class has that name.");
    const own = await studentIn(tx, classId, userId);
    if (own && nameKey(own.name) === nameKey(name)) return;
    if (own) throw new InputError(`You are in this class as ${own.name}. Leave it to go on as someone else.`);
    const earlier = await listClaims(tx, classId, userId);
    if (earlier.some((claim) => claim.student.id === student.id)) return;
    await dropClaims(tx, classId, userId);
    requireRoom(
      await tx.$count(claims, eq(claims.classId, classId)),
      2 * CLASSROOM.students,
      "people who wait to be let in",
    );
    await addClaim(tx, { classId, userId, studentId: student.id });
  });
  announce(sync.pubsub, classId, { parts: ["claims"], students: [] });
}

export async function withdrawClaims({ db, sync }: Services, classId: string, userId: string): Promise<void> {
  await dropClaims(db, classId, userId);
  const own = await studentIn(db, classId, userId);
  announce(sync.pubsub, classId, { parts: ["claims"], students: own ? [own.id] : [] });
}

/** Gives the users whose student has changed. */
async function confirm(tx: Database, claimId: string): Promise<string[]> {
  // Read afresh, since a merge just before may have moved it or made it needless.
  const [claim] = await tx
    .select({ userId: claims.userId, student: students })
    .from(claims)
    .innerJoin(students, eq(students.id, claims.studentId))
    .where(eq(claims.id, claimId));
  if (!claim) return [];
  const { userId, student } = claim;
  const own = await studentIn(tx, student.classId, userId);
  if (own && own.id !== student.id) return mergeRecords(tx, { kept: own, absorbed: student });
  await actAs(tx, userId, student);
  if (student.removedAt) await seatInOpenLessons(tx, student);
  return [userId];
}

/** A claim that has been answered or withdrawn meanwhile is passed over. */
export async function answerClaims(
  { db, sync }: Services,
  classId: string,
  claimIds: string[],
  confirmed: boolean,
): Promise<void> {
  const userIds = await changeClass(db, classId, async (tx) => {
    const asked = and(eq(claims.classId, classId), inArray(claims.id, claimIds));
    const changed: string[] = [];
    if (confirmed)
      for (const { id } of await tx.select().from(claims).where(asked)) changed.push(...(await confirm(tx, id)));
    await tx.delete(claims).where(asked);
    return changed;
  });
  announce(sync.pubsub, classId, EVERYTHING);
  await recheckUsers(sync, userIds);
}
