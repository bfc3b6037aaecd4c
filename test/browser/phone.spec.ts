// On a phone, what a tap brings about is on the screen, and not under something else.
import { canvasOf, stateOf, statesOf } from "./support/canvas.ts";
import { expect, test } from "./support/fixtures.ts";
import { join, prepare, step } from "./support/lesson.ts";
import { button, call, editor, PHONE, seriousFaults } from "./support/page.ts";

test("a run's verdict, its stack and a state's comment field come into sight", async ({ person, workspace }) => {
  const { editUrl, viewUrl } = await workspace({ kind: "pda", text: "start: p\naccept: q\np -> q: a, ε -> X" });
  const page = await person("One", editUrl, PHONE);
  await page.getByRole("textbox", { name: "Word", exact: true }).fill("a");
  await button(page, "Run").tap();
  await expect(page.getByText("Accepted", { exact: true })).toBeInViewport({ ratio: 1 });
  const viewer = await person("Two", viewUrl, { ...PHONE, viewport: { width: 390, height: 600 } });
  await expect(viewer.getByRole("list", { name: "Stack" })).toHaveText("empty");
  await button(page, "Next step").tap();
  for (const each of [page, viewer]) {
    await expect(each.getByRole("list", { name: "Stack" })).toHaveText("X");
    await expect(each.getByRole("list", { name: "Stack" })).toBeInViewport({ ratio: 1 });
  }
  await expect(button(page, "Next step")).toBeInViewport({ ratio: 1 });

  await page.evaluate(() => scrollTo(0, 0));
  await stateOf(page, "q").tap();
  await page.getByRole("group", { name: "Selection" }).getByRole("button", { name: "Comment" }).tap();
  const comment = page.getByRole("textbox", { name: "Write a comment" });
  await expect(comment).toBeFocused();
  await expect(comment).toBeInViewport({ ratio: 1 });
});

test("adding a state brings the whole canvas clear of an exercise's Check bar", async ({ person, server }) => {
  const viewport = { width: 390, height: 600 };
  const page = await person("One", `${server.url}/practice/pda-anbn`, { ...PHONE, viewport });
  // The statement's typesetting moves the canvas.
  await page.locator(".katex").first().waitFor();
  await page.evaluate(() => document.fonts.ready);
  await button(page, "Add state").tap();
  await expect(statesOf(page)).toHaveCount(1);
  const [canvas, check] = [await canvasOf(page).boundingBox(), await button(page, "Check").boundingBox()];
  expect(canvas.y + canvas.height).toBeLessThan(check.y);
});

test("a lesson has one bar in every state, and its numbered exercises stay on the screen", async ({
  person,
  server,
}) => {
  const { teacher, lessonId, code, titles } = await prepare(person, server);
  const run = (action, input) => call(teacher, `lesson.${action}`, { lessonId, ...input });
  for (let i = 0; i < 10; i++) await run("addItem", { source: { from: "library", id: "grammar-anbn" } });
  const { items } = await run("get");
  await run("update", { status: "live" });
  await run("setTimer", { seconds: 900 });
  const viewport = { width: 360, height: 640 };
  const ada = await join(await person("Guest", `${server.url}/join/${code}`, { ...PHONE, viewport }), "Ada");
  async function expectOneBar(text) {
    await expect(ada.getByRole("banner")).toContainText(text);
    await expect.poll(async () => (await ada.getByRole("main").boundingBox())?.y).toBeLessThan(72);
    for (const each of await ada.getByRole("banner").getByRole("button").all())
      await expect(each).toBeInViewport({ ratio: 1 });
  }
  await expectOneBar("of 12");
  await button(ada, "of 12 The whole lesson").tap();
  expect(await seriousFaults(ada)).toEqual([]);
  await button(ada, `12. ${titles[0]}`).tap();
  await expect(step(ada, "12.")).toHaveAttribute("aria-current", "step");

  // With the keyboard up, nothing covers the line that is typed.
  await ada.setViewportSize({ width: 360, height: 320 });
  await editor(ada).pressSequentially("S -> a");
  const line = await ada.locator(".cm-line").boundingBox();
  expect(line.y + line.height).toBeLessThan((await button(ada, "Check").boundingBox()).y);
  await ada.setViewportSize(viewport);

  await run("pace", { itemId: items[0].id });
  await expectOneBar("Everyone is on this step");
  await run("pause", { paused: true });
  await expectOneBar("The class is paused");
  const { sheetId } = items[2];
  await run("present", { sheetId });
  await run("startPoll", { sheetId, word: "()" });
  await expect(button(ada, "Yes")).toBeInViewport({ ratio: 1 });
  await expectOneBar("Brackets");
  expect((await editor(ada).boundingBox()).y).toBeLessThan(80);
});
