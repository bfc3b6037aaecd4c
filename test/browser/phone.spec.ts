// On a phone, what a tap brings about is on the screen, and not under something else.
import { canvasOf, stateOf, statesOf } from "./support/canvas.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, PHONE } from "./support/page.ts";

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
