import { expect, test } from "./support/fixtures.ts";
import { button, call, openTool, status, typeAtEnd } from "./support/page.ts";

const field = (page, name) => page.getByLabel(name, { exact: true });

const PAUSE_MS = 200;

/** On a busy machine a pause can outlast any double click. For the second click, this sets the page's clock back. */
function holdToPause(ms) {
  let first;
  function onClick() {
    if (first === undefined) return void (first = performance.now());
    removeEventListener("click", onClick, true);
    const [now, excess] = [performance.now.bind(performance), performance.now() - first - ms];
    performance.now = () => now() - excess;
    setTimeout(() => delete performance.now);
  }
  removeEventListener("click", window.lastOnClick, true);
  addEventListener("click", (window.lastOnClick = onClick), true);
}

/** Each way of pressing twice. The first two come before the page can draw anything, and the last after the answer. */
const PRESSES = {
  "in one task": (control) => control.evaluate((element) => (element.click(), element.click())),
  "by a double click": (control) => control.dblclick(),
  async "by a slow double click"(control) {
    const { mouse } = control.page();
    await control.page().evaluate(holdToPause, PAUSE_MS);
    // The first click waits until the control holds still. The second lands on whatever is there by then.
    await control.click({ noWaitAfter: true });
    await control.page().waitForTimeout(PAUSE_MS);
    await mouse.down({ clickCount: 2 });
    await mouse.up({ clickCount: 2 });
    await control.page().waitForTimeout(PAUSE_MS);
  },
};

for (const [how, press] of Object.entries(PRESSES)) {
  async function twice(control) {
    // A button that the server drew does nothing until React has taken the page over, and then Next adds this element.
    await control.page().locator("next-route-announcer").waitFor({ state: "attached" });
    await press(control);
  }

  test(`whatever makes something makes one when pressed twice ${how}`, async ({ server, person }) => {
    test.slow();
    const page = await person("Ada", server.url);
    const sent = [];
    const making = /trpc\/(\w+\.(create\w*|duplicate|addItem|save|signUp))$/;
    page.on("request", (request) => making.test(request.url()) && sent.push(making.exec(request.url())[1]));
    const sheets = page.getByRole("navigation", { name: "Sheets" });

    await twice(button(page, "Start a blank workspace"));
    await typeAtEnd(page, "S -> aSb | eps");
    await openTool(page, "Comments");
    await page.getByRole("textbox", { name: "Write a comment" }).fill("Why?");
    await twice(page.locator("form", { has: field(page, "Write a comment") }).locator("[type=submit]"));
    await expect(page.getByRole("article")).toHaveCount(1);
    await button(page, "History").click();
    await field(page, "Version name").fill("Monday");
    await twice(button(page, "Save name"));
    await expect(page.getByRole("list", { name: "Versions" }).getByText("Monday")).toHaveCount(1);
    await button(page, "Close").click();
    await openTool(page, "Convert");
    await twice(button(page, "To PDA"));
    await expect(sheets.getByRole("button", { name: /as a PDA/ })).toHaveCount(1);
    await sheets.getByRole("button", { name: /^(Add|New)/ }).click();
    await twice(page.getByRole("menuitem", { name: "Notes" }));
    await expect(sheets.getByRole("button", { name: /^Notes/ })).toHaveCount(1);
    // No editor takes the focus from this one's menu.
    await sheets.getByRole("button", { name: /^(Add|New)/ }).click();
    await twice(page.getByRole("menuitem", { name: "PDA" }));
    await expect(sheets.getByRole("button", { name: /^PDA \d/ })).toHaveCount(1);
    await expect(status(page)).toHaveText("Saved");

    await sheets.getByRole("button", { name: "Grammar", exact: true }).click();
    await button(page, "Sheet options").click();
    await page.getByRole("menuitem", { name: "Make an exercise" }).click();
    await field(page, "Statement").fill("Pairs.");
    await twice(button(page, "Save exercise"));
    await page.waitForURL(/exercises$/);

    await page.goto(server.url);
    await button(page, "Actions for Untitled workspace").click();
    await twice(page.getByRole("menuitem", { name: "Duplicate" }));
    await expect(page.getByRole("link", { name: /^Copy of/ })).toHaveCount(1);

    await page.goto(`${server.url}/teach`);
    await twice(button(page, "Open a demonstration class"));
    await page.waitForURL(/\/lesson\//);
    await page.goto(`${server.url}/teach`);
    for (const what of ["class", "lesson"]) {
      await button(page, `New ${what}`).click();
      await page.getByRole("dialog").getByRole("textbox").fill(`A ${what}`);
      await twice(button(page, `Create ${what}`));
      await expect(page.getByRole("heading", { name: `A ${what}`, level: 1 })).toBeVisible();
    }
    await button(page, "Add exercises").click();
    await twice(page.getByRole("dialog").getByRole("button", { name: /^Add / }).first());
    await expect(page.getByRole("button", { name: /^Added / })).toHaveCount(1);
    await button(page, "Done").click();
    await button(page, "Add a demonstration").click();
    await field(page, "Title").fill("Warm-up");
    await typeAtEnd(page, "S -> a");
    await twice(button(page, "Add to the lesson"));
    await expect(page.getByText("Warm-up", { exact: true })).toBeVisible();

    const { id: classId, code } = (await call(page, "class.list")).find(({ name }) => name === "A class");
    const student = await person("Guest", `${server.url}/join/${code}`);
    await student.getByLabel("Your name").fill("Bo");
    await twice(button(student, "Join"));
    await student.waitForURL(/\/learn\//);
    expect((await call(page, "class.get", { classId })).students).toHaveLength(1);

    await button(page, "Sign in").click();
    await button(page, "Create an account").click();
    await field(page, "Name").fill("Ada");
    await field(page, "Email").fill(`${classId}@example.edu`);
    await field(page, "Password").fill("a long stack");
    await twice(button(page, "Create account"));
    await expect(field(page, "Recovery code")).toBeVisible();
    expect(sent).toEqual([
      ...["workspace.create", "history.save", "myExercises.save", "workspace.duplicate", "class.createDemo"],
      ...["class.create", "lesson.create", "lesson.addItem", "lesson.addItem", "account.signUp"],
    ]);
  });
}

test("a refused form names its field as the page does", async ({ server, person }) => {
  const page = await person("Ada", `${server.url}/teach`);
  const says = (text) => expect(page.getByText(text, { exact: true })).toBeVisible();
  await button(page, "New class").click();
  await page.getByRole("dialog").getByRole("textbox").fill("   ");
  await button(page, "Create class").click();
  await says("The name cannot be empty.");

  const { classId } = await call(page, "class.create", { name: "Theory" });
  const { lessonId } = await call(page, "lesson.create", { classId, title: "Week 1" });
  await call(page, "lesson.addItem", { lessonId, source: { from: "library", id: "grammar-anbn" } });
  await page.goto(`${server.url}/class/${classId}/lesson/${lessonId}`);
  await button(page, "Set as homework").click();
  await field(page, "Attempts at each exercise").fill("1001");
  await button(page, "Set homework").click();
  await says("The number of attempts must be at most 1,000.");

  await page.goto(`${server.url}/class/not%20an%20id`);
  await says("This link is damaged. Check that it is complete.");

  await page.goto(`${server.url}/account`);
  await field(page, "Email").fill("ada@example");
  await field(page, "Password").fill("a long stack");
  await button(page, "Sign in").click();
  await says("The email address must look like name@example.edu.");
});
