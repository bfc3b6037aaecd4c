// Which classes a typed code opens, by the count of its address's wrong ones. The hours and the flood are set in the rows.
import { like } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { classByCode, showCode } from "../../server/classroom/codes.ts";
import { CLASSROOM } from "../../server/classroom/limits.ts";
import { openDatabase } from "../../server/db/open.ts";
import { guesses } from "../../server/db/schema/accounts.ts";
import { classes, lessons } from "../../server/db/schema/classroom.ts";
import { workspaces } from "../../server/db/schema/workspaces.ts";
import { createLog } from "../../server/runtime/log.ts";
import { migratedFolder } from "../support/data-folder.ts";
import { removeFolder } from "../support/scratch.ts";

test("wrong codes narrow an address to the classes that are meeting, and a flood to links", async () => {
  const DATA_DIR = migratedFolder();
  const { db, close } = await openDatabase({ DATA_DIR }, createLog("silent"));
  onTestFinished(() => close().then(() => removeFolder(DATA_DIR)));
  const long = new Date(Date.now() - CLASSROOM.meetingMs - 1);
  const [quiet, shown] = await db
    .insert(classes)
    .values([
      { id: "quiet", name: "quiet", code: "AAAAAA", createdAt: long },
      { id: "shown", name: "shown", code: "BBBBBB", createdAt: long },
      { id: "live", name: "live", code: "CCCCCC", createdAt: long },
      { id: "new", name: "new", code: "DDDDDD" },
    ])
    .returning();
  await db.insert(workspaces).values({ id: "stage", title: "Stage" });
  await db.insert(lessons).values({ id: "1", classId: "live", title: "Week 1", status: "live", stageId: "stage" });
  const link = await showCode(db, quiet);
  await db.update(guesses).set({ endsAt: long });
  await showCode(db, shown);

  const open = (code: string) =>
    classByCode(db, code, { address: "hall", userId: undefined }).then(
      ({ name }) => name,
      ({ message }) => message,
    );
  const hall = like(guesses.target, "code from %");
  async function after(count: number) {
    await db.update(guesses).set({ count }).where(hall);
    const answers = [];
    for (const code of ["AAAAAA", "BBBBBB", "CCCCCC", "DDDDDD", link, "ZZZZZZ"]) answers.push(await open(code));
    return answers;
  }
  const [wrong, narrowed, shut] = [/^No class has/, /^No class that is meeting/, /^Too many.*link/].map((pattern) =>
    expect.stringMatching(pattern),
  );
  expect(await after(0)).toEqual(["quiet", "shown", "live", "new", "quiet", wrong]);
  expect(await after(CLASSROOM.wrongCodesByAddress)).toEqual([narrowed, "shown", "live", "new", "quiet", narrowed]);
  // The right code that was out of reach counted as wrong, so the count gives it away no more than the refusal.
  expect(await db.select().from(guesses).where(hall)).toMatchObject([{ count: CLASSROOM.wrongCodesByAddress + 2 }]);
  expect(await after(CLASSROOM.wrongCodesInFlood)).toEqual([shut, shut, shut, shut, "quiet", shut]);
  await db.update(guesses).set({ endsAt: long }).where(hall);
  expect(await open("AAAAAA")).toBe("quiet");
});
