import { canvasOf, labelsOf, renameState, stateOf, statesOf, toggleAccepting } from "./support/canvas.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, status } from "./support/page.ts";

const MACHINE = { kind: "pda", text: "start: p\naccept: r\np -> q: a, ε -> X\nq -> r: b, X -> ε" };
const selected = (page) => canvasOf(page).locator('[data-state][aria-pressed="true"]');

test("several states are copied and pasted, and undo takes back only one's own edit", async ({ person, workspace }) => {
  const { editUrl } = await workspace(MACHINE);
  const [one, two] = [await person("One", editUrl), await person("Two", editUrl)];
  await stateOf(one, "p").click();
  await stateOf(one, "q").click({ modifiers: ["Shift"] });
  await expect(selected(one)).toHaveCount(2);
  await one.keyboard.press("ControlOrMeta+c");
  await one.keyboard.press("ControlOrMeta+v");
  await expect(statesOf(two)).toHaveCount(5);
  await expect(canvasOf(two).locator('[data-label="a, ε → X"]')).toHaveCount(2);

  await renameState(two, "r", "end");
  await toggleAccepting(two, "q");
  await expect(stateOf(one, "q")).toHaveAccessibleName("State q, accepting");
  await one.keyboard.press("ControlOrMeta+z");
  await expect(statesOf(two)).toHaveCount(3);
  await expect(stateOf(one, "end")).toBeVisible();
  await expect(stateOf(one, "q")).toHaveAccessibleName("State q, accepting");
});

test("keys add and connect states, and a doubtful label is warned of", async ({ person, workspace }) => {
  const page = await person("One", (await workspace(MACHINE)).editUrl);
  await canvasOf(page).focus();
  await page.keyboard.type("nast");
  await expect(stateOf(page, "q0")).toHaveAccessibleName("State q0, start, accepting");
  await stateOf(page, "p").press("Enter");
  await page.keyboard.type("c, eps -> XY");
  await expect(page.getByRole("textbox", { name: "Transition label" })).toHaveAccessibleDescription(/Sipser/);
  await page.keyboard.press("Enter");
  await expect(labelsOf(page, "q0", "p")).toHaveAttribute("data-label", "c, ε → XY");
  await stateOf(page, "q0").press("Delete");
  await expect(statesOf(page)).toHaveCount(3);
});

test("a finger selects several states", async ({ person, workspace }) => {
  const phone = { hasTouch: true, viewport: { width: 390, height: 844 } };
  const page = await person("One", (await workspace(MACHINE)).editUrl, phone);
  await button(page, "Select several").tap();
  await stateOf(page, "p").tap();
  await stateOf(page, "r").tap();
  await expect(selected(page)).toHaveCount(2);
  await page.getByRole("group", { name: "Selection" }).getByRole("button", { name: "Delete" }).tap();
  await expect(statesOf(page)).toHaveCount(1);
});

test("a comment is begun from a state's toolbar", async ({ person, workspace }) => {
  const page = await person("One", (await workspace(MACHINE)).editUrl);
  await stateOf(page, "q").click();
  await page.getByRole("group", { name: "Selection" }).getByRole("button", { name: "Comment" }).click();
  await expect(page.getByRole("tab", { name: /^Comments/ })).toHaveAttribute("aria-selected", "true");
});

test("in a machine of several layers, any part takes a click, and keeps the focus through a classmate's edit", async ({
  person,
  workspace,
}) => {
  const ring = Array.from({ length: 14 }, (_, i) => `s${i} -> s${(i + 1) % 14}: a, ε -> ε`);
  const { editUrl } = await workspace({ kind: "pda", text: ["start: s0", ...ring].join("\n") });
  const [one, two] = [await person("One", editUrl), await person("Two", editUrl)];
  await labelsOf(one, "s0", "s1").click();
  await expect(labelsOf(one, "s0", "s1")).toHaveAttribute("aria-pressed", "true");
  await stateOf(one, "s12").focus();
  await stateOf(two, "s1").click();
  await two.keyboard.press("Delete");
  await expect(statesOf(one)).toHaveCount(13);
  await expect(stateOf(one, "s12")).toBeFocused();
});

test("after a drag in a large machine, the drawing settles on the one that a newcomer sees", async ({
  person,
  workspace,
}) => {
  const lines = Array.from(
    { length: 36 },
    (_, i) => `s${i % 12} -> s${(i + 1 + 3 * Math.floor(i / 12)) % 12}: a, ε -> ε`,
  );
  const { editUrl } = await workspace({ kind: "pda", text: ["start: s0", ...lines].join("\n") });
  const one = await person("One", editUrl);
  const drawn = (page) =>
    canvasOf(page).evaluate((canvas) => [
      [...canvas.querySelectorAll("[data-edge]")].map((edge) => edge.getAttribute("d")),
      [...canvas.querySelectorAll("[data-label]")].map((label) => {
        const [{ x, y }, shift] = [label.querySelector("rect").getBBox(), label.transform.baseVal[0]?.matrix];
        return [x + (shift?.e ?? 0), y + (shift?.f ?? 0)].map((at) => Math.round(at + 0.01));
      }),
    ]);
  await stateOf(one, "s5").hover();
  const [before, { x, y }] = [await drawn(one), await stateOf(one, "s5").boundingBox()];
  await one.mouse.down();
  await one.mouse.move(x + 70, y + 60, { steps: 4 });
  await one.mouse.up();
  await expect(one.getByRole("group", { name: "Selection" })).toBeVisible();
  await expect(status(one)).toHaveText("Saved");
  const newcomer = await person("Two", editUrl);
  await expect(statesOf(newcomer)).toHaveCount(12);
  const fresh = await drawn(newcomer);
  expect(fresh).not.toEqual(before);
  await expect.poll(() => drawn(one)).toEqual(fresh);
});

test("a state's handle comes when the pointer has been on the state, and hides no label before that", async ({
  person,
  workspace,
}) => {
  const page = await person("One", (await workspace(MACHINE)).editUrl);
  const handles = canvasOf(page).locator("[data-handle]");
  await stateOf(page, "p").hover();
  await expect(handles).toHaveCount(1);
  const { x, y, width, height } = await stateOf(page, "p").locator("rect").first().boundingBox();
  const moveRightBy = (pixels) => page.mouse.move(x + width + pixels, y + height / 2);
  await moveRightBy(20);
  await expect(handles).toHaveCount(1);
  await moveRightBy(60);
  await expect(handles).toHaveCount(0);
  await moveRightBy(20);
  await page.mouse.down();
  await page.mouse.up();
  await expect(labelsOf(page, "p", "q")).toHaveAttribute("aria-pressed", "true");
});
