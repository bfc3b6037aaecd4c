// A workspace that no longer opens says why, and gives back the edits that it never got.
import { expect, test, WITH_SERVICE_WORKER } from "./support/fixtures.ts";
import { button, call, openTool, seriousFaults, status, textOf, typeAtEnd } from "./support/page.ts";
import { lineTo, savedFile } from "./support/storage.ts";

test.use(WITH_SERVICE_WORKER);

const heading = (page, name) => page.getByRole("heading", { name });
const kept = (page) => page.getByText("Your unsent edits are kept in this browser");
const create = (page) =>
  call(page, "workspace.create", { title: "Old", sheets: [{ kind: "grammar", text: "S -> a" }] });

test("unsent edits outlast the trash, a lesser role and a deletion", async ({ person, server }) => {
  const [owner, guest] = [await person("One", server.url), await person("Two", server.url)];
  const { id, editUrl, viewUrl } = await create(owner);
  const line = await lineTo(guest);
  await Promise.all([owner.goto(`${server.url}/w/${id}`), guest.goto(editUrl)]);
  async function typeUnsent(text, meanwhile) {
    await expect(status(guest)).toHaveText("Saved");
    line.cut();
    await typeAtEnd(guest, text);
    await meanwhile();
    line.mend();
  }

  await typeUnsent("b", () => call(owner, "workspace.trash", { id }));
  await expect(heading(guest, "This workspace is in the trash")).toBeVisible();
  await expect(kept(guest)).toBeVisible();
  expect(await seriousFaults(guest)).toEqual([]);
  await button(owner, "Restore").click();
  await expect(status(owner)).toHaveText("Saved");
  await button(guest, "Try again").click();
  await expect.poll(() => textOf(owner)).toBe("S -> ab");

  await typeUnsent("c", () => call(owner, "sharing.revokeLink", { id, role: "editor" }));
  await expect(heading(guest, "You no longer have access")).toBeVisible();
  await guest.goto(viewUrl);
  await expect(status(guest)).toHaveText("View only");
  await expect(kept(guest)).toBeVisible();

  for (const procedure of ["workspace.trash", "workspace.delete"]) await call(owner, procedure, { id });
  await guest.reload();
  await expect(heading(guest, "This workspace has been deleted")).toBeVisible();
  expect((await savedFile(guest)).sheets[0].lines).toEqual(["S -> abc"]);
  await button(guest, "Drop unsaved edits").dblclick();
  await button(guest, "Yes, drop them for good").click();
  await expect(kept(guest)).toBeHidden();
});

test("an ended session is called so, and Sign out clears every window", async ({ person, server }) => {
  const page = await person("Ada", server.url);
  const account = { email: `ada.${Date.now()}@example.edu`, password: "a long stack" };
  await call(page, "account.signUp", { name: "Ada", ...account });
  const [{ id }, line] = [await create(page), await lineTo(page)];
  await page.goto(`${server.url}/w/${id}`);
  await expect(status(page)).toHaveText("Saved");
  line.cut();
  await typeAtEnd(page, "b");
  await openTool(page, "Comments");
  await page.getByRole("tabpanel").getByRole("textbox").fill("Private");
  await page.context().clearCookies();
  line.mend();
  await expect(heading(page, "Your session has ended")).toBeVisible();
  await expect(button(page, "Sign in")).toBeVisible();
  expect((await savedFile(page)).sheets[0].lines).toEqual(["S -> ab"]);

  line.cut();
  await call(page, "account.signIn", account);
  await page.reload();
  await expect.poll(() => textOf(page)).toBe("S -> ab");
  const [home, settings] = [await page.context().newPage(), await page.context().newPage()];
  await Promise.all([home.goto(server.url), settings.goto(`${server.url}/account`)]);
  await expect(home.getByRole("link", { name: /^Old/ })).toBeVisible();
  const question = settings.waitForEvent("dialog").then(async (dialog) => (await dialog.accept(), dialog.message()));
  await button(settings, "Sign out").click();
  expect(await question).toMatch(/a comment[^]*have not reached the server/);
  await expect(button(home, "Sign in")).toBeVisible();
  await expect(home.getByRole("link", { name: /^Old/ })).toBeHidden();
  await expect(page.getByText("They were locked at sign-out.")).toBeVisible();
  await expect(button(page, "Save as a file")).toBeHidden();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/Private|Ada/);

  line.mend();
  await call(page, "account.signIn", account);
  await page.reload();
  await expect(status(page)).toHaveText("Saved");
  expect(await textOf(page)).toBe("S -> ab");
});

test("the home list has a new title at once, by the logo, and by Back ahead of the edit", async ({
  person,
  server,
}) => {
  const page = await person("One", server.url);
  await create(page);
  const line = await lineTo(page);
  await page.reload();
  const row = (title) => page.getByRole("link", { name: new RegExp(`^${title}`) });
  const title = page.getByLabel("Workspace title");
  await row("Old").click();
  await title.fill("Newer");
  await page.getByRole("link", { name: "Stackroom home" }).click();
  await row("Newer").click();
  await expect(status(page)).toHaveText("Saved");
  line.cut();
  await title.fill("Newest");
  await page.goBack();
  await expect(row("Newer")).toBeVisible();
  line.mend();
  await expect(row("Newest")).toBeVisible();
});
