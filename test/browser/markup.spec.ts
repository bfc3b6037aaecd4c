// Markup goes into everything that a person can name or write, and is looked for wherever another person reads it.
import { expect, test } from "./support/fixtures.ts";
import { button, call, openTool, sheetTab, status, typeAtEnd } from "./support/page.ts";

/** Short enough for a name. It closes an attribute, and would make an element that no page of ours has. */
const marked = (label) => `'><kbd id=x>${label}</kbd>`;
const LINKS = "[one](javascript:alert(1)) ![two](http://classroom.test:1/a.png)";

async function expectAsText(within, ...labels) {
  for (const label of labels) await expect(within.getByText(marked(label)).first()).toBeAttached();
  await expect(within.locator("#x, a[href^='javascript' i], img[src^='http']")).toHaveCount(0);
}

test("in a workspace, its history, its print view and the list", async ({ person, server }) => {
  const ada = await person(marked("ada"), server.url);
  const [state, symbol] = [marked("state"), marked("symbol")].map((name) => JSON.stringify(name));
  const sheets = [
    { kind: "grammar", title: marked("grammar"), text: `S -> ${JSON.stringify(marked("terminal"))}` },
    { kind: "pda", title: marked("pda"), text: `start: ${state}\n${state} -> q: ${symbol}, ε -> ε` },
    { kind: "notes", title: marked("notes"), text: `${marked("note")}\n\n${LINKS}` },
  ];
  const { id, editUrl, viewUrl } = await call(ada, "workspace.create", { title: marked("title"), sheets });
  await ada.goto(editUrl);
  const ben = await person("Ben", viewUrl);
  await typeAtEnd(ada, " | b");
  await expectAsText(ben.locator(".cm-editor"), "ada", "terminal");
  for (const page of [ada, ben]) await openTool(page, "Comments");
  await ada.getByRole("textbox", { name: "Write a comment" }).fill(`${marked("comment")} ${LINKS}`);
  await ada.keyboard.press("Enter");
  await expectAsText(ben.getByRole("article"), "ada", "comment");
  await expectAsText(ben, "title", "grammar", "pda", "notes");
  await sheetTab(ben, marked("pda")).click();
  await expectAsText(ben.locator("svg"), "state", "symbol");
  await sheetTab(ben, marked("notes")).click();
  await expectAsText(ben.getByRole("region", { name: "Page" }), "note");

  await ben.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expectAsText(ben.locator(".printer"), "title", "grammar", "terminal", "state", "symbol", "note");
  await ben.evaluate(() => dispatchEvent(new Event("afterprint")));

  await call(ada, "history.save", { id, name: marked("version") });
  await button(ben, "History").click();
  await ben.getByRole("list", { name: "Versions" }).getByRole("button").last().click();
  await expectAsText(ben.getByRole("dialog"), "version", "ada", "grammar", "terminal", "state", "note");
  await ada.goto(server.url);
  await expectAsText(ada, "title", "grammar");
});

test("in a class, its dashboard, its projector and its gradebook", async ({ person, server }) => {
  const teacher = await person("Teacher", server.url);
  const { classId } = await call(teacher, "class.create", { name: marked("class") });
  const { lessonId } = await call(teacher, "lesson.create", { classId, title: marked("lesson") });
  const [task, reference] = [{ kind: "write-grammar" }, { grammar: "S -> a" }];
  const exercise = { title: marked("exercise"), statement: `${marked("statement")}\n\n${LINKS}`, task, reference };
  const { id } = await call(teacher, "myExercises.save", { exercise });
  await call(teacher, "lesson.addItem", { lessonId, source: { from: "mine", id } });
  await call(teacher, "lesson.update", { lessonId, status: "live" });
  const { code } = await call(teacher, "class.get", { classId });

  const ada = await person("Guest", `${server.url}/join/${code}`);
  await expectAsText(ada, "class");
  await ada.getByLabel("Your name").fill(marked("ada"));
  await button(ada, "Join").click();
  await expect(status(ada)).toHaveText("Saved");
  await typeAtEnd(ada, `S -> ${JSON.stringify(marked("answer"))}`);
  await button(ada, "Check").click();
  await expect(ada.getByRole("group", { name: "Feedback" })).toContainText(/word/i);
  await expectAsText(ada, "exercise", "statement");

  for (const [path, ...labels] of [
    [`/lesson/${lessonId}`, "class", "lesson", "exercise", "ada", "answer"],
    [`/lesson/${lessonId}/projector`, "lesson"],
    [`/class/${classId}`, "class", "lesson", "ada"],
    [`/class/${classId}/lesson/${lessonId}`, "exercise"],
    [`/class/${classId}/lesson/${lessonId}/summary`, "class", "lesson", "exercise", "ada", "answer"],
    [`/class/${classId}/gradebook`, "class", "lesson", "exercise", "ada"],
  ]) {
    await teacher.goto(server.url + path);
    await expectAsText(teacher, ...labels);
  }
});
