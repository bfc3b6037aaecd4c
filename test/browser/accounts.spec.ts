import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "./support/fixtures.ts";
import { button, seriousFaults, shareLink, status, textOf, typeAtEnd } from "./support/page.ts";

const field = (page, name) => page.getByLabel(name, { exact: true });
const choose = async (page, menu, name) => {
  await button(page, menu).click();
  await page.getByRole("menuitem", { name }).click();
};

async function signUp(page, name) {
  const email = `${name}.${Date.now()}@example.edu`;
  await button(page, "Sign in").click();
  await button(page, "Create an account").click();
  await field(page, "Name").fill(name);
  await field(page, "Email").fill(email);
  await field(page, "Password").fill("a long stack");
  await button(page, "Create account").click();
  const code = await field(page, "Recovery code").inputValue();
  await button(page, "I have kept it").click();
  await expect(button(page, `Account of ${name}`)).toBeVisible();
  return { email, code };
}

test("an owner shares by link and by email, and takes both back", async ({ server, person }) => {
  const ada = await person("Ada", server.url);
  await button(ada, "Start a blank workspace").click();
  await typeAtEnd(ada, "S -> a");
  const link = new URL(await shareLink(ada, "Edit link"));
  link.hostname = "classroom.test";
  const bo = await person("Guest", link.href);
  await expect.poll(() => textOf(bo)).toBe("S -> a");
  const { email } = await signUp(bo, "Bo");

  await button(ada, "Share").click();
  await button(ada, "QR code for editors").click();
  await expect(ada.getByRole("img", { name: "QR code of the edit link" })).toBeVisible();
  await field(ada, "Email of a person to add").fill(email);
  await field(ada, "Role to give").selectOption("viewer");
  await button(ada, "Add").click();
  await expect(field(ada, "Role of Bo")).toHaveValue("viewer");
  expect(await seriousFaults(ada)).toEqual([]);

  await button(ada, "Revoke for editors").click();
  await button(ada, "Turn it off").click();
  await expect(button(ada, "New edit link")).toBeVisible();
  await expect(status(bo)).toHaveText("View only");
  await button(ada, "Remove Bo").click();
  await expect(bo.getByText("You no longer have access")).toBeVisible();
});

test("a guest's work follows them into an account, and out of a shared computer", async ({ server, person }) => {
  const page = await person("Guest", server.url);
  await button(page, "Start a blank workspace").click();
  await expect(status(page)).toHaveText("Saved");
  const address = page.url();
  const { email, code } = await signUp(page, "Cy");
  await choose(page, "Account of Cy", "Sign out");
  await expect(button(page, "Start a blank workspace")).toBeVisible();
  await expect.poll(() => page.evaluate(() => indexedDB.databases())).toEqual([]);
  await page.goto(address);
  await expect(page.getByText("Sign in to open this workspace")).toBeVisible();

  await button(page, "Sign in").click();
  await button(page, "Forgot password").click();
  expect(await seriousFaults(page)).toEqual([]);
  await field(page, "Email").fill(email);
  await field(page, "Recovery code").fill(code);
  await field(page, "New password").fill("another stack");
  await button(page, "Set password").click();
  await button(page, "I have kept it").click();
  await expect(status(page)).toHaveText("Saved");

  await page.goto(server.url);
  await choose(page, "Actions for Untitled workspace", "Rename");
  await field(page, "Title").fill("Week 3");
  await button(page, "Rename").click();
  await choose(page, "Actions for Week 3", "Duplicate");
  const rows = page.getByRole("link", { name: /Week 3/ });
  await expect(rows).toHaveCount(2);
  expect(await seriousFaults(page)).toEqual([]);
  await page.getByRole("searchbox").fill("copy");
  await expect(rows).toHaveCount(1);
  await choose(page, "Actions for Copy of Week 3", "Move to trash");
  await expect(rows).toHaveCount(0);
  await button(page, "Trash").click();
  await button(page, "Restore Copy of Week 3").click();
  await button(page, "Trash").click();
  await expect(rows).toHaveCount(1);
});

test("a person empties their trash, downloads their data and deletes their account", async ({ server, person }) => {
  const ada = await person("Ada", server.url);
  const { email } = await signUp(ada, "Ada");
  for (const title of ["Old", "Mine"])
    await ada.request.post(`${server.url}/api/trpc/workspace.create`, { data: { title } });
  await ada.reload();
  await choose(ada, "Actions for Old", "Move to trash");
  await button(ada, "Trash").click();
  await button(ada, "Delete Old for good").click();
  await button(ada, "Delete for good").click();
  await expect(ada.getByText("The trash is empty.")).toBeVisible();

  await choose(ada, "Account of Ada", "Account settings");
  const [download] = await Promise.all([ada.waitForEvent("download"), button(ada, "Download your data").click()]);
  expect(Object.keys(unzipSync(readFileSync(await download.path())))).toContain("workspaces/1 Mine.stackroom.json");

  await button(ada, "Delete your account").click();
  await expect(ada.getByRole("dialog")).toContainText(/1 workspace that only you own.*“Mine”/);
  expect(await seriousFaults(ada)).toEqual([]);
  await field(ada, "Password").fill("a long stack");
  await button(ada, "Delete my account for good").click();
  await expect(button(ada, "Sign in")).toBeVisible();
  const data = { email, password: "a long stack" };
  expect((await ada.request.post(`${server.url}/api/trpc/account.signIn`, { data })).status()).toBe(400);
});
