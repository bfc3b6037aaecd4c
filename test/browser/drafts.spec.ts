// What is typed and not yet sent survives whatever its writer or a classmate does next.
import { canvasOf, deleteState, labelsOf, stateOf } from "./support/canvas.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, editor, openTool, seriousFaults, sheetTab, submitWord, textOf, typeAtEnd } from "./support/page.ts";
import { warnsOfLeaving } from "./support/storage.ts";

const MACHINE = { kind: "pda", text: "start: p\naccept: q\np -> q: a, ε -> X\nq -> r: b, X -> ε" };

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const about = (page) => page.getByRole("combobox", { name: "About" }).locator("option:checked");

async function inNewTab(page) {
  const [url, tab] = [page.url(), await page.context().newPage()];
  await page.close();
  await tab.goto(url);
  return tab;
}

test("a comment keeps its text, its rule and the focus while a classmate works", async ({ person, workspace }) => {
  const { editUrl } = await workspace({ kind: "grammar", text: "S -> c\nS -> aSb" });
  const ben = await person("Ben", editUrl);
  let ada = await person("Ada", editUrl);
  await openTool(ada, "Tests");
  await field(ada, "Test words").fill("acb");
  await openTool(ada, "Comments");
  await typeAtEnd(ada, "");
  await field(ada, "Write a comment").fill("Why");
  await openTool(ben, "Word");
  await submitWord(ben, "acb");
  await button(ben, "By hand").click();
  await ben.getByRole("group", { name: "Rules to choose from" }).getByRole("button").last().click();
  for (const word of ["acb", "c", "acb"]) await submitWord(ben, word);
  await expect(ben.getByRole("group", { name: "Sentential form" })).toHaveText("aSb");
  await typeAtEnd(ben, "b");
  await expect(about(ada)).toHaveText("Rule S → aSbb");
  await expect(ada.getByRole("img", { name: "Your group is here" })).toBeVisible();
  await ada.keyboard.type(" this?");
  await editor(ada).press("ControlOrMeta+Home");
  await expect(button(ada, "Move this comment to Rule S → c")).toBeVisible();
  expect(await seriousFaults(ada)).toEqual([]);

  ada = await inNewTab(ada);
  await field(ada, "Write a comment").press("Enter");
  await openTool(ben, "Comments");
  await expect(ben.getByRole("article")).toContainText(/Rule S → aSbb.*Why this\?/);
  await field(ben, "Reply").fill("Because");
  await button(ada, "Delete the thread").click();
  await expect(ben.getByText("This thread was deleted while you were writing")).toBeVisible();
  await ben.keyboard.press("Enter");
  await expect(ada.getByRole("article")).toContainText("Because");
  await openTool(ada, "Tests");
  await expect(field(ada, "Test words")).toHaveValue("acb");
});

test("a machine's labels, text and comment outlive their view and their tab", async ({ person, workspace }) => {
  const { editUrl } = await workspace(MACHINE);
  let page = await person("Ada", editUrl);
  await stateOf(page, "r").click();
  await page.getByRole("group", { name: "Selection" }).getByRole("button", { name: "Comment" }).click();
  await page.keyboard.type("Needed?");
  await canvasOf(page).click({ position: { x: 20, y: 100 } });
  await expect(about(page)).toHaveText("State r");

  await button(page, "Table").click();
  await field(page, "New transition label").fill("c, ");
  await field(page, "Transition 1 label").fill("a, X");
  await button(page, "Diagram").click();
  await expect(field(page, "Transition label")).toHaveValue("a, X");
  await field(page, "Transition label").fill("a, X ->");
  await button(page, "Text").click();
  await typeAtEnd(page, "\nr ->", "Machine");

  page = await inNewTab(page);
  await expect.poll(() => textOf(page, "Machine")).toMatch(/\nr ->$/);
  await expect(about(page)).toHaveText("State r");
  await button(page, "Show it").click();
  await expect(field(page, "New transition label")).toHaveValue("c, ");
  await expect(field(page, "Transition 1 label")).toHaveValue("a, X ->");
  await field(page, "Transition 1 label").fill("a, X -> Y");
  await field(page, "New transition label").fill("");
  await button(page, "Diagram").click();
  await expect(labelsOf(page, "p", "q")).toHaveAttribute("data-label", "a, X → Y");
  await deleteState(page, "r");
  await expect(about(page)).toHaveText("State r (no longer on the sheet)");
});

test("a comment follows its state through a rename, and not to a replacement", async ({ person, workspace }) => {
  const { editUrl } = await workspace(MACHINE);
  const [ada, ben] = [await person("Ada", editUrl), await person("Ben", editUrl)];
  await stateOf(ada, "r").click();
  await ada.getByRole("group", { name: "Selection" }).getByRole("button", { name: "Comment" }).click();
  await ada.keyboard.type("Needed?\n");
  await button(ben, "Text").click();
  await editor(ben, "Machine").fill(MACHINE.text.replace("-> r", "-> end"));
  await expect(ada.getByRole("article")).toContainText("State end");
  await editor(ben, "Machine").fill(MACHINE.text.replace("q -> r: b", "z -> p: c"));
  await expect(stateOf(ada, "z")).toBeVisible();
  await expect(ada.getByRole("article")).toContainText(/State r.*no longer/i);
});

test("drafts outlast a clearing of the storage, and their sheet", async ({ person, workspace, server }) => {
  const { editUrl } = await workspace({ kind: "grammar", text: "S -> a" });
  const [ada, ben] = [await person("Ada", editUrl), await person("Ben", editUrl)];
  await button(ada, "New sheet").click();
  await ada.getByRole("menuitem", { name: "PDA" }).click();
  await sheetTab(ben, "PDA").click();
  await openTool(ben, "Comments");
  await field(ben, "Write a comment").fill("Why?");
  await button(ben, "Text").click();
  await editor(ben, "Machine").fill("start: p\np ->");
  await expect.poll(() => ben.evaluate(() => localStorage["stackroom.machine-text-drafts"])).toContain("p ->");
  const devtools = await ben.context().newCDPSession(ben);
  await devtools.send("Storage.clearDataForOrigin", { origin: server.url, storageTypes: "local_storage" });
  await expect.poll(() => warnsOfLeaving(ben)).toBe(true);

  await button(ada, "Undo your last edit").click();
  const notice = ben.getByRole("status").filter({ hasText: "Your draft is on a deleted sheet" });
  await expect(notice).toContainText("on “PDA” and not sent: a comment and a machine’s text.");
  await button(ben, "Bring the sheet back").click();
  await expect.poll(() => textOf(ben, "Machine")).toBe("start: p\np ->");
  await openTool(ben, "Comments");
  await expect(field(ben, "Write a comment")).toHaveValue("Why?");
  await expect(sheetTab(ada, "PDA")).toBeVisible();

  await button(ben, "Undo your last edit").click();
  await button(ben, "Discard my draft").click();
  await expect(notice).toBeHidden();
  expect(await warnsOfLeaving(ben)).toBe(false);
});

test("a click beside a dialog drops neither typing nor files", async ({ person, workspace }) => {
  const page = await person("Ada", (await workspace(MACHINE)).editUrl);
  await button(page, "History").click();
  await field(page, "Version name").fill("Before");
  await page.mouse.click(3, 3);
  await expect(field(page, "Version name")).toHaveValue("Before");
  await field(page, "Version name").fill("");
  await page.mouse.click(3, 3);
  await expect(page.getByRole("dialog")).toBeHidden();

  // The reader's answers are held back, so that the dialog is caught in mid-work.
  await page.evaluate(() => {
    const [post, held] = [Worker.prototype.postMessage, []];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => post.apply(this, message));
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      for (const send of held) send();
    };
    const dataTransfer = new DataTransfer();
    for (const name of ["one", "two", "three"]) dataTransfer.items.add(new File(["S -> a"], `${name}.txt`));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await expect(page.getByRole("dialog", { name: "Opening 3 files" })).toBeVisible();
  await page.mouse.click(3, 3);
  await button(page, "Stop").click();
  await page.evaluate(() => window.release());
  await expect(page.getByText("Stopped, with 3 files not opened.")).toBeVisible();
  await button(page, "Go on").click();
  await expect(page.getByRole("dialog", { name: "Opened 3 files" })).toBeVisible();
});
