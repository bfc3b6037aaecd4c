// Every release must open what 0.3.0 wrote. If this fails, mend the product: see ../fixtures/README.md.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { readAnswer } from "@stackroom/document";
import { expect, onTestFinished, test } from "vitest";
import { enter, subscribe } from "../support/classroom.ts";
import { stackroom } from "../support/cli.ts";
import { migratedFolder } from "../support/data-folder.ts";
import { startServer } from "../support/server-process.ts";
import { PASSWORD, visitor } from "../support/visitor.ts";

const BACKUP = readFileSync(new URL("../fixtures/0.3.0/backup.jsonl.gz", import.meta.url));

test("the fixture has not changed", () => {
  const hash = createHash("sha256").update(BACKUP).digest("hex");
  expect(hash).toBe("9530043f953f96d6ab6ea3e54f9d9d4fcf5b192474a855a32daebd5a8cc19363");
});

test("a parse tree in the making, its attempt and the codes of verdicts open whole", async () => {
  const dataDir = migratedFolder();
  const restored = await stackroom(["restore", "-"], { env: { DATA_DIR: dataDir }, input: BACKUP });
  expect(restored).toMatchObject({ code: 0, err: "" });
  const server = await startServer({ dataDir, env: { PAGES: "off", WORKERS: "1" } });
  onTestFinished(() => server.dispose());
  const teacher = visitor(server.url);
  await teacher.data("account.signIn", { email: "instructor@example.edu", password: PASSWORD });

  const [{ liveLessonId: lessonId }] = await teacher.data("class.list");
  const { lesson, groups } = await subscribe(server.url, teacher, "lesson.watch", { lessonId }).shows({
    mistakes: [
      { mistake: "miss ε", mistakeCode: { code: "missing-word", params: { word: "ε" } } },
      { mistakeCode: { code: "dead-end-rule", params: { rule: "A → ε" } } },
    ],
  });
  const { id: itemId, exercise } = lesson.items[1];
  const { answer } = readAnswer(await (await enter(teacher, groups[0].workspaceId)).read(), itemId, exercise.task);
  expect(answer.tree.map(({ symbol }) => symbol?.name ?? "ε").join("")).toBe("SAεBbBc");
  expect(answer.tree.map(({ parent }) => parent)).toEqual([null, 0, 1, 0, 3, 3, 3]);
  expect(groups[0].cells[itemId]).toMatchObject({ hasChanged: false, thumbnail: { kind: "tree", nodes: answer.tree } });
  expect(await teacher.data("lesson.attempts", { lessonId, itemId })).toMatchObject([
    { answer, verdict: { code: "wrong", faults: [{ index: 1, code: "dead-end-rule" }] } },
  ]);
});
