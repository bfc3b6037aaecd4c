import { labelsOf, stateOf } from "./support/canvas.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, openTool, seriousFaults, submitWord, textOf, typeAtEnd } from "./support/page.ts";

const PALINDROMES = {
  kind: "pda",
  text: "start: s\naccept: f\ns -> p: ε, ε -> $\np -> p: a, ε -> a\np -> q: ε, ε -> ε\nq -> q: a, a -> ε\nq -> f: ε, $ -> ε",
};

const control = (page, name) => page.getByLabel(name, { exact: true });

/** Presses Tab, or Shift+Tab if the control lies behind, until it has the focus. */
async function tabTo(page, target) {
  await expect(target).toBeVisible();
  const keyTowards = (element) => {
    if (element === document.activeElement) return null;
    return element.compareDocumentPosition(document.activeElement) & 2 ? "Tab" : "Shift+Tab";
  };
  for (let key; (key = await target.evaluate(keyTowards));) await page.keyboard.press(key);
}

test("a PDA is built and run through the table by keyboard alone", async ({ person, workspace }) => {
  const page = await person("One", (await workspace({ kind: "pda", text: "" })).editUrl);
  async function use(target, text, key) {
    await tabTo(page, target);
    await page.keyboard.type(text);
    if (key) await page.keyboard.press(key);
  }
  await use(button(page, "Table"), " ");
  await use(button(page, "Add state"), "   ");
  await expect(page.getByText("Added state q2.")).toBeAttached();
  await use(button(page, "Delete state q2"), " ");
  await expect(button(page, "Add state")).toBeFocused();
  await use(control(page, "Name of state q1"), "q0", "Enter");
  await expect(control(page, "Name of state q1")).toHaveAccessibleDescription(/Another state is called q0/);
  await page.keyboard.press("ControlOrMeta+a");
  await use(control(page, "Name of state q1"), "end", "Enter");
  await use(control(page, "end is accepting"), " ");
  await use(control(page, "New transition label"), "a, eps -> X", "Enter");
  await use(control(page, "New transition to"), "e");
  await use(control(page, "New transition label"), "c, X -> eps", "Enter");
  await use(control(page, "Transition 2 label"), "b, X -> eps", "Enter");
  await use(control(page, "Word"), "ab", "Enter");
  await expect(page.getByText("Accepted", { exact: true })).toBeVisible();
  await use(button(page, "Next step"), " ");
  await expect(page.getByText("State, unread input and stack:")).toContainText("(q0, b, X)");
  const lastRow = page.getByRole("table", { name: "Trace" }).getByRole("row").last();
  await expect(lastRow.getByRole("cell")).toHaveText(["end", "ε", "ε", "b, X → ε"]);
  expect(await seriousFaults(page)).toEqual([]);
});

test("text with an error outlives a reload, and merges with a classmate's edits once mended", async ({
  person,
  workspace,
}) => {
  const { editUrl } = await workspace(PALINDROMES);
  const [one, two] = [await person("One", editUrl), await person("Two", editUrl)];
  await button(one, "Text").click();
  await button(two, "Table").click();
  await control(two, "s is accepting").check();
  await expect.poll(() => textOf(one, "Machine")).toContain("accept: s, f");

  await typeAtEnd(one, "\np -> p: b,", "Machine");
  await expect(one.getByRole("list", { name: "Problems" })).toBeVisible();
  await control(two, "Transition 4 label").fill("b, b -> ε");
  await two.keyboard.press("Enter");
  await expect(one.getByText("changes that this text does not show yet")).toBeVisible();
  expect(await seriousFaults(one)).toEqual([]);
  await button(one, "Diagram").click();
  await one.reload();
  await button(one, "Text").click();
  await expect.poll(() => textOf(one, "Machine")).toMatch(/\np -> p: b,$/);
  await typeAtEnd(one, " eps -> b", "Machine");
  await expect.poll(() => textOf(one, "Machine")).toMatch(/q → q: b, b → ε\n.*\np -> p: b, eps -> b$/);
  await button(two, "Diagram").click();
  await expect(labelsOf(two, "p", "p")).toHaveCount(2);
  await expect(labelsOf(two, "q", "q")).toHaveAttribute("data-label", "b, b → ε");

  await typeAtEnd(one, "\nq ->", "Machine");
  await button(one, "Diagram").click();
  await button(one, "Text").click();
  await button(one, "Discard my changes").click();
  await one.reload();
  await button(one, "Text").click();
  await expect.poll(() => textOf(one, "Machine")).toMatch(/\np → p: b, ε → b$/);
});

test("a chosen branch is shared, and its fate is not the word's", async ({ person, workspace }) => {
  const { editUrl } = await workspace(PALINDROMES);
  const [one, two] = [await person("One", editUrl), await person("Two", editUrl)];
  await submitWord(one, "aa");
  await button(one, "Choices").click();
  await one.getByRole("button", { name: /^\(\s?q\s?, aa\s?, \$\s?\).*cannot accept/ }).click();
  await expect(two.getByText("The chosen branch cannot accept")).toBeVisible();
  await expect(two.getByText("Accepted", { exact: true })).toBeVisible();
  await expect(stateOf(two, "q")).toHaveAttribute("data-lit", "active");
  expect(await seriousFaults(two)).toEqual([]);

  await button(two, "Forget the choices").click();
  await button(two, "⊢ Configurations").click();
  await expect(one.getByRole("list", { name: "Configurations" })).toHaveText(
    "(s, aa, ε)⊢ (p, aa, $)⊢ (p, a, a$)⊢ (q, a, a$)⊢ (q, ε, $)⊢ (f, ε, ε)",
  );
  await submitWord(one, "aab");
  await expect(two.getByText("Read 2 of 3")).toBeVisible();
});

test("the overview shows the tuple, and marks conflicts on the diagram", async ({ person, workspace }) => {
  const page = await person("One", (await workspace(PALINDROMES)).editUrl);
  await openTool(page, "Overview");
  await expect(page.getByRole("region", { name: "Formal definition" })).toContainText("{s, p, q, f}");
  await expect(page.getByRole("list", { name: "Nondeterministic" })).toContainText(
    "p → p: a, ε → a and p → q: ε, ε → ε",
  );
  await page.getByRole("switch").check();
  await expect(labelsOf(page, "p", "q").locator("title")).toContainText("can apply at the same moment");
  expect(await seriousFaults(page)).toEqual([]);
});
