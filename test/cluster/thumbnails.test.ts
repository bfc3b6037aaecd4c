import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { enter, newLesson } from "../support/classroom.ts";
import { startPostgres } from "../support/postgres.ts";
import { startServer } from "../support/server-process.ts";

test("a group whose row is locked holds up no other's thumbnail, and gets its own afterwards", async () => {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.dispose());
  const DATABASE_URL = await postgres.newDatabase();
  const server = await startServer({ env: { PAGES: "off", DATABASE_URL } });
  onTestFinished(() => server.dispose());
  const { itemId, run, join } = await newLesson(server.url);
  await run("setGrouping", { mode: "alone" });
  await run("update", { status: "live" });
  const students = [await join("Ada"), await join("Ben"), await join("Cy")];
  const groups = await Promise.all(students.map((student) => student.group()));
  const desks = await Promise.all(students.map((student, i) => enter(student, groups[i].workspaceId)));

  const client = new pg.Client(DATABASE_URL);
  await client.connect();
  onTestFinished(() => client.end());
  const heads = async () => {
    const { rows } = await client.query("select thumbnails from lesson_groups order by name");
    return rows.map(({ thumbnails }) => thumbnails[itemId]?.rules[0].head);
  };
  await client.query("begin");
  await client.query("select from lesson_groups where id = $1 for update", [groups[2].id]);
  await Promise.all(desks.map((desk, i) => desk.type(itemId, `${"ABC"[i]} -> "{\\\\}" | ','`)));
  await expect.poll(heads).toEqual(["A", "B", undefined]);
  await client.query("commit");
  await expect.poll(heads).toEqual(["A", "B", "C"]);
});
