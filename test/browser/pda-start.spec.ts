// A machine starts where, and with what, its author said.
import { deleteState, labelsOf, statesOf } from "./support/canvas.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, editor, PHONE, seriousFaults, submitWord } from "./support/page.ts";

const stack = (page) => page.getByRole("textbox", { name: "Initial stack" });
const choice = (page, name) => page.getByRole("combobox", { name });
const accepted = (page) => page.getByText("Accepted", { exact: true });

test("the settings outlast the first text, and the stack reads as the labels do", async ({ person, workspace }) => {
  const page = await person("Ada", (await workspace({ kind: "pda", text: "start: q" })).editUrl);
  await deleteState(page, "q");
  await choice(page, "Accepts by").selectOption("empty stack");
  await stack(page).fill("Z₀");
  await button(page, "Text").click();
  await editor(page, "Machine").fill("start: p\np -> p: a, Z0 -> ε");
  await submitWord(page, "a");
  await expect(accepted(page)).toBeVisible();
  await expect(choice(page, "Accepts by")).toHaveValue("empty-stack");
  for (const spelling of ["Z0", "Z_0", "Z₀"]) {
    await stack(page).fill("Y");
    await stack(page).press("Enter");
    await expect(accepted(page)).toBeHidden();
    await stack(page).fill(spelling);
    await stack(page).press("Enter");
    await expect(accepted(page)).toBeVisible();
  }

  await editor(page, "Machine").fill("start: p\nstack: AB\np -> p: a, A -> AB");
  await expect(stack(page)).toHaveValue("AB");
  await choice(page, "Notation").selectOption("maheshwari");
  await expect(stack(page)).toHaveValue("BA");
  await button(page, "Diagram").click();
  await expect(labelsOf(page, "p", "p")).toHaveAttribute("data-label", "a, A → R BA");
});

test("a start that is deleted, or missing from a file, is asked for", async ({ person, workspace }) => {
  const { editUrl } = await workspace({ kind: "pda", text: "start: p\naccept: q\np -> q: a, ε -> ε" });
  const [ada, ben] = [await person("Ada", editUrl), await person("Ben", editUrl, PHONE)];
  const missing = (page) => page.getByText("This machine has no start state");
  await submitWord(ada, "a");
  await expect(accepted(ben)).toBeVisible();
  await deleteState(ada, "p");
  await expect(missing(ben)).toBeVisible();
  await expect(ben.getByRole("tabpanel")).toHaveText("Choose a start state first.");
  expect(await seriousFaults(ben)).toEqual([]);
  await button(ada, "Undo your last edit").click();
  await expect(accepted(ben)).toBeVisible();

  await ada.evaluate(() => {
    const states = '<state id="0" name="s"/><state id="1" name="t"><final/></state>';
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([`<structure><type>pda</type>${states}</structure>`], "unfinished.jff"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await button(ada, "Done").click();
  await ada.reload();
  await expect(statesOf(ada)).toHaveCount(2);
  await expect(missing(ada)).toBeVisible();
  await choice(ada, "Start state").selectOption("t");
  await submitWord(ada, "");
  await expect(accepted(ada)).toBeVisible();
});
