import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { readPeople } from "../../server/classroom/lesson-reads.ts";
import { openDatabase } from "../../server/db/open.ts";
import { createLog } from "../../server/runtime/log.ts";
import { migratedFolder } from "../support/data-folder.ts";

const attemptsBy = (groupId, count) => `with made as (
    insert into lesson_attempts (item_id, group_id, answer, verdict, correct, is_homework, digest)
    select 'item', '${groupId}', '{}', '{}', false, false, '' from generate_series(1, ${count}) returning id
  ) insert into lesson_attempt_members (attempt_id, student_id) select id, '${groupId}' from made`;

test("newcomers are read without the attempts of others, though the statistics are of one group", async () => {
  const database = await openDatabase({ DATA_DIR: migratedFolder() }, createLog("error"));
  onTestFinished(() => database.close());
  const { db, usage } = database;
  for (const statement of [
    // Spares the rows that these would refer to.
    "set session_replication_role = replica",
    "insert into class_students (id, class_id, name) values ('old', 'class', 'Old'), ('new', 'class', 'New')",
    `insert into lesson_groups (id, lesson_id, workspace_id, name, thumbnails)
      values ('old', 'lesson', 'a', 'Old', '{}'), ('new', 'lesson', 'b', 'New', '{}')`,
    attemptsBy("old", 36),
    "analyze",
    attemptsBy("other", 5_000),
    "vacuum",
  ])
    await db.execute(sql.raw(statement));

  const before = await usage.rowsRead();
  const slice = { studentIds: ["old", "new"], groupIds: ["old", "new"] };
  const { students, groups } = await readPeople(db, { id: "lesson", classId: "class" }, slice, false);
  for (const read of [students, groups])
    expect(Object.fromEntries(read.map(({ name, hasGrades }) => [name, hasGrades]))).toEqual({ Old: true, New: false });
  expect((await usage.rowsRead()) - before).toBeLessThan(50);
});
