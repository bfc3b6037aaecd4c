import { deleteState, stateOf } from "./support/canvas.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, call, editor, seriousFaults, shareLink, status, textOf, typeAtEnd } from "./support/page.ts";

const openComments = (page) => page.getByRole("tab", { name: /^Comments/ }).click();

async function write(page, name, text) {
  await page.getByRole("textbox", { name }).fill(text);
  await page.keyboard.press("Enter");
}

test("a thread stays with its rule, and is answered, resolved and deleted", async ({ person, workspace }) => {
  const { editUrl } = await workspace({ kind: "grammar", text: "S -> c\nS -> aSb" });
  const [ada, ben] = [await person("Ada", editUrl), await person("Ben", editUrl)];
  await openComments(ada);
  await typeAtEnd(ada, "");
  await write(ada, "Write a comment", "Why <b>this</b>?");
  await ben.locator(".cm-comment-count").click();
  await expect(ben.getByRole("article")).toContainText(/Rule S → aSb.*Ada.*Why <b>this<\/b>\?/);
  await write(ben, "Reply", "It pairs them.");
  await expect(ada.getByRole("article")).toContainText(/Ben.*It pairs them/);
  expect(await seriousFaults(ada)).toEqual([]);

  await typeAtEnd(ada, "b");
  await ada.keyboard.press("Shift+Home");
  await ada.keyboard.press("ControlOrMeta+x");
  await expect(ben.getByRole("article")).toContainText("S → aSb (no longer on the sheet)");
  await ada.keyboard.press("ControlOrMeta+Home");
  await ada.keyboard.press("Enter");
  await ada.keyboard.press("ArrowUp");
  await ada.keyboard.press("ControlOrMeta+v");
  await ada.keyboard.type("b");
  await expect(ben.getByRole("article")).toContainText("S → aSbbb (was S → aSb)");
  await expect(editor(ben).locator(".cm-line").first().locator(".cm-commented")).toContainText("aSbbb");

  await button(ben, "Resolve").click();
  await expect(ada.locator(".cm-commented")).toHaveCount(0);
  await ada.getByText("Resolved (1)").click();
  await button(ada, "Reopen").click();
  await expect(button(ben, "Resolve")).toBeVisible();
  await button(ben, "Delete the thread").click();
  await expect(ada.getByRole("article")).toHaveCount(0);
  await button(ben, "Undo").click();
  await expect(ada.getByRole("article")).toContainText("It pairs them.");
});

test("a thread outlives its state, and a viewer only reads it", async ({ person, workspace }) => {
  const { editUrl, viewUrl } = await workspace({ kind: "pda", text: "start: p\naccept: q\np -> q: a, ε -> A" });
  const [ada, ben] = [await person("Ada", editUrl), await person("Ben", viewUrl)];
  await openComments(ada);
  await stateOf(ada, "q").click();
  await write(ada, "Write a comment", "Is this needed?");
  await openComments(ben);
  await expect(ben.getByRole("article")).toContainText("State q");
  await deleteState(ada, "q");
  await expect(ben.getByRole("article")).toContainText(/State q \(no longer on the sheet\).*Is this needed/);
  await expect(ben.getByRole("article").getByRole("button")).toHaveCount(0);
});

test("a commenter comments and cannot edit, and no change of role loses what was written offline", async ({
  person,
  server,
}) => {
  const ada = await person("Ada", `${server.url}/join`);
  const { id, editUrl } = await call(ada, "workspace.create", {
    title: "",
    sheets: [{ kind: "grammar", text: "S -> a" }],
  });
  await ada.goto(editUrl);
  await openComments(ada);
  await button(ada, "Share").click();
  await button(ada, "New comment link").click();
  await button(ada, "Close").click();
  const ben = await person("Ben", await shareLink(ada, "Comment link"));
  await write(ben, "Write a comment", "Wy?");
  await expect(editor(ben)).not.toBeEditable();
  await expect(button(ben, "Resolve")).toBeHidden();
  await button(ben, "Options for your comment").click();
  await ben.getByRole("menuitem", { name: "Edit" }).click();
  await expect(editor(ben, "Your comment")).toBeFocused();
  await write(ben, "Your comment", "Why?");
  await expect(ada.getByRole("article")).toContainText(/Ben.*editedWhy\?/);
  await expect(button(ada, "Options for your comment")).toBeHidden();

  const { userId } = (await call(ada, "sharing.members", { id })).members[1];
  async function becomeWhileOffline(role, work) {
    await expect(status(ben)).toHaveText("Saved");
    await ben.context().setOffline(true);
    await expect(status(ben)).toHaveText("Offline");
    await work();
    await call(ada, "sharing.setRole", { id, userId, role });
    await ben.context().setOffline(false);
  }
  await becomeWhileOffline("editor", () => write(ben, "Reply", "As a commenter"));
  await expect(ada.getByRole("article")).toContainText("As a commenter");
  await ben.reload();
  await openComments(ben);
  await becomeWhileOffline("commenter", async () => {
    await typeAtEnd(ben, "b");
    await write(ben, "Reply", "As an editor");
  });
  await expect(ben.getByText("Your unsent edits are kept in this browser")).toBeVisible();
  await write(ben, "Reply", "Demoted");
  await expect(ada.getByRole("listitem").filter({ hasText: "Ben" })).toHaveText([
    /Why/,
    /commenter$/,
    /editor$/,
    /Demoted$/,
  ]);
  for (const page of [ada, ben]) expect(await textOf(page)).toBe("S -> a");
  await call(ada, "sharing.setRole", { id, userId, role: "editor" });
  await expect.poll(() => textOf(ada)).toBe("S -> ab");
  await expect(ada.getByRole("article").getByRole("listitem")).toHaveCount(4);
});
