// Who the server says that someone is, and how it writes that into their awareness state.
import { isUtf8 } from "node:buffer";
import { eq, or } from "drizzle-orm";
import { studentIn, teaches } from "../classroom/access.ts";
import type { Database } from "../db/database.ts";
import { users } from "../db/schema/accounts.ts";
import { groups, lessons } from "../db/schema/classroom.ts";
import { LIMITS } from "../limits.ts";
import { GUEST_NAME } from "./author.ts";

/** A guest has no `name` until they give their account one. */
export type Standing = { id: string; as: "instructor" | "student" | "account" | "guest"; name?: string };

export async function standingOf(db: Database, workspaceId: string, id: string): Promise<Standing | null> {
  const lessonOfGroup = db.select({ id: groups.lessonId }).from(groups).where(eq(groups.workspaceId, workspaceId));
  const [found] = await db
    .select({ name: users.name, isGuest: users.isAnonymous, classId: lessons.classId })
    .from(users)
    .leftJoin(lessons, or(eq(lessons.stageId, workspaceId), eq(lessons.id, lessonOfGroup)))
    .where(eq(users.id, id));
  if (!found) return null;
  const { isGuest, classId } = found;
  const name = isGuest && found.name === GUEST_NAME ? undefined : found.name;
  if (classId && (await teaches(db, classId, id))) return { id, as: "instructor", name };
  const student = classId && (await studentIn(db, classId, id));
  if (student) return { id, as: "student", name: student.name };
  return { id, as: isGuest ? "guest" : "account", name };
}

/**
 * The state that the others are shown, or null for a farewell. Its `user.verified` is the server's alone, and so is
 * `user.name` where the server knows one. Throws if the state cannot be read.
 */
export function stamp(state: Uint8Array, standing: Standing | null): Uint8Array | null {
  if (state.length > LIMITS.presenceBytes) throw new RangeError("The awareness state is too large.");
  // Browsers decode this strictly, so what a lax decoder let through would throw in theirs.
  if (!isUtf8(state)) throw new TypeError("An awareness state is UTF-8.");
  const value: unknown = JSON.parse(Buffer.from(state).toString());
  if (typeof value !== "object") throw new TypeError("An awareness state is an object or null.");
  if (value === null) return null;
  const user = "user" in value ? value.user : undefined;
  if (typeof user !== "object" || user === null) return new Uint8Array(state);
  if (!standing && !("verified" in user)) return new Uint8Array(state);
  const verified = standing ? { id: standing.id, as: standing.as } : undefined;
  const name = standing?.name === undefined ? {} : { name: standing.name };
  return Buffer.from(JSON.stringify({ ...value, user: { ...user, ...name, verified } }));
}
