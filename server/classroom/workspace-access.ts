// What a user may do in a lesson's workspaces, which have neither links nor members, and how the others there see them.
import { sql } from "drizzle-orm";
import { GUEST_NAME } from "../accounts/fields.ts";
import { rowsOf, type Database } from "../db/database.ts";
import type { VerifiedUser } from "../sync/verified-user.ts";
import { ID, type Access } from "../workspaces/access.ts";
import { shownSheets } from "./stage.ts";
import type { LessonStatus } from "./views.ts";

type Label = "instructor" | "student" | "account" | "guest";

/** `access` is null in any other workspace too. In a lesson's, a student goes by their name in the class. */
export type ClassPass = { access: Access | null; verified: VerifiedUser<Label> };

type Row = {
  name: string;
  isGuest: boolean;
  status: LessonStatus | null;
  paused: boolean | null;
  groupId: string | null;
  teaches: boolean;
  studentName: string | null;
  ownGroupId: string | null;
};

/** Instructors edit all. A student views what the stage has shown, and edits their own group's work while the lesson lets them. */
async function accessOf(db: Database, workspaceId: string, row: Row): Promise<Access | null> {
  const noLinks = { editToken: null, viewToken: null };
  if (row.teaches) return { ...noLinks, role: "editor", instructor: true };
  if (row.studentName === null || row.status === "draft") return null;
  if (!row.groupId) return { ...noLinks, role: "viewer", sheets: await shownSheets(db, workspaceId) };
  if (row.ownGroupId !== row.groupId) return null;
  if (row.status === "closed") return { ...noLinks, role: "viewer" };
  return row.paused ? { ...noLinks, role: "viewer", paused: true } : { ...noLinks, role: "editor" };
}

/** Null for a user who is gone. */
export async function classPassFor(db: Database, workspaceId: string, id: string): Promise<ClassPass | null> {
  if (!ID.test(workspaceId)) return null;
  const [row] = await rowsOf<Row>(
    db,
    sql`select u.name, u.is_anonymous as "isGuest", l.status, l.paused, g.id as "groupId", s.name as "studentName",
        exists(select from class_instructors where class_id = l.class_id and user_id = ${id}) as teaches,
        (select group_id from lesson_seats where lesson_id = l.id and student_id = s.id) as "ownGroupId"
      from users u
      left join lesson_groups g on g.workspace_id = ${workspaceId}
      left join lessons l on l.id = coalesce(g.lesson_id, (select id from lessons where stage_id = ${workspaceId}))
      left join class_students s on s.removed_at is null
        and s.id = (select student_id from class_student_users where user_id = ${id} and class_id = l.class_id)
      where u.id = ${id}`,
  );
  if (!row) return null;
  const access = await accessOf(db, workspaceId, row);
  const name = row.isGuest && row.name === GUEST_NAME ? undefined : row.name;
  if (row.teaches) return { access, verified: { id, as: "instructor", name } };
  if (row.studentName !== null) return { access, verified: { id, as: "student", name: row.studentName } };
  return { access, verified: { id, as: row.isGuest ? "guest" : "account", name } };
}
