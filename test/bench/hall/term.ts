// Makes ten classes with a term behind each, out of one class in which one group has played one lesson. Every row is a
// copy of one that the server wrote, so a column that this does not name keeps a real value.
import { join } from "node:path";
import { PGlite } from "@electric-sql/pglite";
import { digest } from "../../../server/runtime/tokens.ts";
import { GROUP_SIZE } from "./course.ts";

const [CLASSES, LESSONS] = [10, 15];
/** Every third lesson is homework, which each does alone. That makes 81,000 attempts in a class. */
const isHomework = (week: number): boolean => week % 3 === 0;
export const ATTEMPTS_AT_EACH = 6;

const OF_WORKSPACE = ["workspace_updates", "workspace_versions"];
const OF_LESSON = ["lessons", "lesson_items", "lesson_groups", "lesson_seats", "lesson_attempts", "workspaces"];
const OF_CLASS = ["users", "sessions", "classes", "class_instructors", "class_students", "class_student_users"];

/** A fresh id, as SQL. */
const idOf = (...parts: string[]): string => `left(md5(concat_ws(' ', ${parts.join()})), 16)`;

/** Inserts the model rows `m` of a table, as `rest` joins and filters them, with `changes` as SQL by column. */
async function copy(pg: PGlite, table: string, changes: Record<string, string>, rest = ""): Promise<void> {
  const { rows } = await pg.query<{ name: string; isCounted: boolean }>(
    `select attname as name, attidentity <> '' as "isCounted" from pg_attribute
     where attrelid = $1::regclass and attnum > 0 and not attisdropped and attgenerated = ''`,
    [table],
  );
  const names = rows.filter(({ isCounted }) => !isCounted).map(({ name }) => name);
  const values = names.map((name) => changes[name] ?? `m."${name}"`);
  await pg.exec(`insert into ${table} ("${names.join('", "')}") select ${values.join()} from model_${table} m ${rest}`);
}

async function copyClass(pg: PGlite, number: number): Promise<void> {
  const fresh = (column: string): string => idOf(`m.${column}`, `${number}`);
  const keys = Object.fromEntries(
    ["id", "user_id", "class_id", "student_id", "token", "email"].map((column) => [column, fresh(column)]),
  );
  for (const table of OF_CLASS) await copy(pg, table, { ...keys, code: `'CLASS${number}'`, personal_code: "null" });
}

async function copyLesson(pg: PGlite, classId: string, week: number, itemIds: string[]): Promise<void> {
  const fresh = (name: string): string => digest(`${classId} ${week} ${name}`).slice(0, 16);
  const [lesson, stage] = [`'${fresh("lesson")}'`, `'${fresh("stage")}'`];
  // An exercise's id is also its sheet's, inside documents and thumbnails.
  const renamed = (text: string, spell = (id: string) => id): string =>
    itemIds.reduce((inner, id) => `replace(${inner}, '${spell(id)}', '${spell(fresh(id))}')`, text);
  const renamedBytes = (bytes: string): string =>
    `decode(${renamed(`encode(${bytes}, 'hex')`, (id) => Buffer.from(id).toString("hex"))}, 'hex')`;
  const ago = `interval '${LESSONS + 1 - week} weeks'`;
  const dated = { created_at: `m.created_at - ${ago}`, changed_at: `m.changed_at - ${ago}` };
  const size = isHomework(week) ? 1 : GROUP_SIZE;
  await pg.exec(`
    create temp table places as
      select id as student, name, (row_number() over (order by md5(id || ${week})) - 1) / ${size} as number
      from class_students where class_id = '${classId}';
    create temp table desks as
      select number, ${idOf(lesson, "number")} as id, ${idOf(stage, "number")} as workspace,
        ${size === 1 ? "min(name)" : "'Group ' || number + 1"} as name
      from places group by number;
    analyze places, desks`);

  const [isStage, atDesks] = ["(select stage_id from model_lessons)", "cross join desks d"];
  await copy(pg, "workspaces", { ...dated, id: stage }, `where m.id = ${isStage}`);
  await copy(pg, "workspaces", { ...dated, id: "d.workspace" }, `${atDesks} where m.id <> ${isStage}`);
  for (const table of OF_WORKSPACE) {
    await copy(pg, table, { ...dated, workspace_id: stage }, `where m.workspace_id = ${isStage}`);
    const changes = { ...dated, workspace_id: "d.workspace", data: renamedBytes("m.data") };
    await copy(pg, table, changes, `${atDesks} where m.workspace_id <> ${isStage} order by d.number, m.id`);
  }
  const plan = { title: `'Week ${week}'`, status: "'closed'", group_mode: size === 1 ? "'alone'" : "'random'" };
  await copy(pg, "lessons", { ...dated, ...plan, id: lesson, class_id: `'${classId}'`, stage_id: stage });
  await copy(pg, "lesson_items", { id: renamed("m.id"), lesson_id: lesson, blank: renamedBytes("m.blank") });
  const thumbnails = `${renamed("m.thumbnails::text")}::json`;
  const desk = { id: "d.id", workspace_id: "d.workspace", name: "d.name", lesson_id: lesson, thumbnails };
  await copy(pg, "lesson_groups", { ...dated, ...desk }, atDesks);
  await copy(
    pg,
    "lesson_seats",
    { lesson_id: lesson, student_id: "p.student", group_id: "d.id", last_group_id: "d.id" },
    `${atDesks} join places p using (number) where m.student_id = (select min(student_id) from model_lesson_seats)`,
  );
  const attempt = { item_id: renamed("m.item_id"), group_id: "d.id", is_homework: `${isHomework(week)}` };
  await copy(pg, "lesson_attempts", { ...dated, ...attempt }, `${atDesks} order by m.id`);
  await pg.exec(`
    insert into lesson_group_authors (group_id, student_id) select id, student from desks join places using (number);
    insert into lesson_attempt_members (attempt_id, student_id)
      select a.id, student from desks d join places using (number)
      cross join lateral (select id from lesson_attempts where group_id = d.id offset 0) a order by a.id;
    drop table places, desks`);
}

/** Takes the played lesson out of the database in `dataDir`, and with `hasTerm` puts the copies in. */
export async function rewrite(dataDir: string, hasTerm: boolean): Promise<void> {
  const settings = ["wal_level=minimal", "max_wal_senders=0", "max_wal_size=80MB", "shared_buffers=256MB"];
  const startParams = [...PGlite.defaultStartParams, ...settings.flatMap((setting) => ["-c", setting])];
  const pg = await PGlite.create(join(dataDir, "postgres"), { startParams });
  const idsIn = async (table: string): Promise<string[]> =>
    (await pg.query<{ id: string }>(`select id from ${table}`)).rows.map(({ id }) => id);
  for (const table of [...OF_CLASS, ...OF_LESSON, ...OF_WORKSPACE]) {
    await pg.exec(`create temp table model_${table} as table ${table}; analyze model_${table}`);
  }
  await pg.exec("delete from lessons; delete from workspaces");
  if (hasTerm) {
    // Checks no foreign keys, which would take most of the time.
    await pg.exec("set session_replication_role = replica");
    // By the statistics of one group's lesson, every look-up of a group's attempts would read them all.
    await pg.exec("set enable_seqscan = off");
    for (let number = 1; number < CLASSES; number++) await copyClass(pg, number);
    const [classIds, itemIds] = [await idsIn("classes"), await idsIn("model_lesson_items")];
    for (let week = 1; week <= LESSONS; week++) {
      for (const classId of classIds) await copyLesson(pg, classId, week, itemIds);
      await pg.exec("checkpoint");
    }
    // As a server would have, long since.
    await pg.exec("vacuum analyze");
  }
  await pg.close();
}
