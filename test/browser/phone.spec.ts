// On a phone, what a tap brings about is on the screen, and not under something else.
import { canvasOf, statesOf } from "./support/canvas.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, PHONE } from "./support/page.ts";

test("a run's verdict comes into sight", async ({ person, workspace }) => {
  const { editUrl } = await workspace({ kind: "pda", text: "start: p\naccept: q\np -> q: a, ε -> X" });
  const page = await person("One", editUrl, PHONE);
  await page.getByRole("textbox", { name: "Word", exact: true }).fill("a");
  await button(page, "Run").tap();
  await expect(page.getByText("Accepted", { exact: true })).toBeInViewport({ ratio: 1 });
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
