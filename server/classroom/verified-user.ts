import { eq, or } from "drizzle-orm";
import { GUEST_NAME } from "../accounts/fields.ts";
import type { Database } from "../db/database.ts";
import { users } from "../db/schema/accounts.ts";
import { groups, lessons } from "../db/schema/classroom.ts";
import type { VerifiedUser } from "../sync/verified-user.ts";
import { studentIn, teaches } from "./access.ts";

type Label = "instructor" | "student" | "account" | "guest";

/** How the others in a workspace see a user. In a lesson's, a student goes by their name in the class. */
export async function verifyUser(db: Database, workspaceId: string, id: string): Promise<VerifiedUser<Label> | null> {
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
