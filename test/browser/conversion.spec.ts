import { expect, test } from "./support/fixtures.ts";
import { button, editor, openTool, rulesIn, seriousFaults, status, textOf, typeAtEnd } from "./support/page.ts";

const counting = { kind: "grammar", text: "S -> aSb | ε" };
const choose = (page, name, label) => page.getByRole("combobox", { name, exact: true }).selectOption({ label });
const group = (page, name) => page.getByRole("group", { name, exact: true });

test("two people step through a conversion, and then do a phase themselves", async ({ person, workspace }) => {
  const { editUrl } = await workspace(counting);
  const [one, two] = [await person("One", editUrl), await person("Two", editUrl)];
  await expect(editor(two)).toBeVisible();
  await button(one, "Convert to CNF").click();
  await button(two, "2. Remove ε-rules").click();
  const board = group(one, "Grammar at this step");
  await expect(board.locator("mark del")).toHaveText("ε");
  await expect(board.locator("ins")).toHaveText(["ε", "ab"]);
  expect(await seriousFaults(one)).toEqual([]);

  await button(one, "Let me try").click();
  await expect(two.getByRole("heading", { name: "Remove unit rules" })).toBeVisible();
  await button(two, "2. Remove ε-rules").click();
  await button(two, "Start from the grammar above").click();
  await expect.poll(() => textOf(one, "Your answer")).toContain("aSb");
  await editor(one, "Your answer").fill("Z -> T | ε\nT -> aTb");
  await button(one, "Check").click();
  await expect(two.getByText("Missing: T → ab.")).toBeVisible();
  await button(two, "Hint").click();
  await expect(two.getByText("Find the variables that can derive ε.")).toBeVisible();
  expect(await seriousFaults(two)).toEqual([]);
  await typeAtEnd(two, " | ab", "Your answer");
  await expect(one.getByText("Not yet")).toBeHidden();
  await button(two, "Check").click();
  await button(one, "Next phase").click();
  await expect(two.getByRole("heading", { name: "Remove unit rules" })).toBeVisible();
  expect(await textOf(one)).toBe(counting.text);
});

test("an answer is held to its own recipe and its own grammar", async ({ person, workspace }) => {
  const { editUrl } = await workspace({ kind: "grammar", text: "A -> Aa | b" });
  const [one, two] = [await person("One", editUrl), await person("Two", editUrl)];
  async function check(answer) {
    await editor(one, "Your answer").fill(answer);
    await button(one, "Check").click();
  }
  for (const page of [one, two]) await openTool(page, "Convert");
  await choose(one, "Convert to", "No left recursion");
  await button(one, "Let me try").click();
  await check("A -> bX\nX -> aX | ε");
  await expect(two.getByText("Right", { exact: true })).toBeVisible();

  // While the next recipe is on its way, nothing can be typed into the last one's answer.
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await one.context().route(/grammar\.convert/, (route) => released.then(() => route.continue()));
  await choose(one, "Textbook", "Without new ε-rules");
  await expect(editor(one, "Your answer")).toBeHidden();
  release();
  await check("A -> bX\nX -> aX | ε");
  await expect(two.getByText("Not allowed: X → ε. It is a new ε-rule")).toBeVisible();
  await check("A -> b | bX\nX -> aX | aa");
  await expect(two.getByText("Missing: N1 → a.")).toBeVisible();
  await check("A -> b | bX\nX -> aX | a");
  await expect(two.getByText("Right", { exact: true })).toBeVisible();

  await typeAtEnd(two, " | c");
  await expect(status(two)).toHaveText("Saved");
  await two.reload();
  await openTool(two, "Convert");
  for (const page of [one, two]) {
    await expect(page.getByText("This answer was written for an earlier one.")).toBeVisible();
    await expect(page.getByText(/^(Right|Not yet)$/)).toBeHidden();
  }
  await check("A -> b | c | bX | cX\nX -> aX | a");
  await expect(two.getByText("Right", { exact: true })).toBeVisible();
  await expect(two.getByText("The grammar has changed")).toBeHidden();
});

test("Convert says when it is not needed, and when Compact is far shorter", async ({ person, workspace }) => {
  const page = await person("One", (await workspace({ kind: "grammar", text: "S -> AA\nA -> a" })).editUrl);
  await button(page, "Convert to CNF").click();
  await expect(page.getByText(/in Chomsky normal form already.*rewrite it all the same/)).toBeVisible();
  await choose(page, "Convert to", "No unit rules");
  await expect(page.getByText("Nothing to do")).toBeVisible();
  await editor(page).fill("S -> ASA | aB\nA -> B | S\nB -> b | ε");
  await choose(page, "Convert to", "Greibach normal form");
  await expect(page.getByText("This recipe gives 794 rules")).toBeVisible();
  await button(page, "Use the compact recipe").click();
  await expect.poll(async () => Object.values(await rulesIn(page, "Result")).flat().length).toBe(117);
});

test("a conversion that grows too large offers the compact recipe", async ({ person, workspace }) => {
  const names = [..."ABCDEFGHIJKLMNOPQ"];
  const text = [`S -> ${names.join("")}`, ...names.map((name) => `${name} -> a | ε`)].join("\n");
  const page = await person("One", (await workspace({ kind: "grammar", text })).editUrl);
  await button(page, "Convert to CNF").click();
  await button(page, "Use the compact recipe").click();
  await expect(group(page, "Result")).toBeVisible();
  // A second press comes back to the conversion as it stands.
  await openTool(page, "Overview");
  await button(page, "Convert to CNF").click();
  await expect(group(page, "Result")).toBeVisible();
});

test("a grammar becomes a machine, which changes its mode and becomes a grammar", async ({ person, workspace }) => {
  const page = await person("One", (await workspace(counting)).editUrl);
  await openTool(page, "Convert");
  await choose(page, "Convert to", "A pushdown automaton");
  await button(page, "Last step").click();
  await expect(group(page, "Machine at this step").locator("[data-lit]").first()).toBeVisible();
  await button(page, "Open as a new sheet").click();

  await openTool(page, "Convert");
  await choose(page, "Convert to", "Acceptance by empty stack");
  await button(page, "Last step").click();
  await expect(page.getByRole("status", { name: "Reason" })).toContainText("now accepts by empty stack");
  expect(await seriousFaults(page)).toEqual([]);
  await choose(page, "Convert to", "A grammar");
  await expect.poll(async () => Object.keys(await rulesIn(page, "Result")).length).toBeGreaterThan(0);
});
