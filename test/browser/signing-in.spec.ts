import { startUniversity } from "../support/university.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, call, PHONE, seriousFaults, status } from "./support/page.ts";

const field = (page, name) => page.getByLabel(name, { exact: true });
const [email, password] = ["noam@example.edu", "a long stack"];

let university, server;
test.beforeAll(async () => {
  university = await startUniversity();
  server = await university.serve();
});
test.afterAll(() => (university.stop(), server.dispose()));

test("every way of signing in leads back to the page that it began on", async ({ person }) => {
  test.slow();
  const host = await person("Host", server.url);
  const sheets = ["S -> a", "S -> b"].map((text, index) => ({ kind: "grammar", title: `Sheet ${index + 1}`, text }));
  const { id, editToken } = await call(host, "workspace.create", { title: "Week 1", sheets });

  /** From a link's second sheet, by way of `signIn`, and back. */
  async function roundTrip(signIn, options) {
    const page = await person("Guest", `${server.url}/w/${id}#${editToken}`);
    await button(page, "Sheet 2").click();
    await page.waitForURL(/\?sheet=/);
    if (options) await page.setViewportSize(options.viewport);
    const began = page.url();
    page.on("request", (request) => expect(request.url().split("#")[0]).not.toMatch(new RegExp(`next=.*${editToken}`)));
    await button(page, "Sign in").click();
    await signIn(page);
    await expect(page).toHaveURL(began);
    await expect(status(page)).toHaveText("Saved");
    await expect(page.getByRole("button", { name: /^Account of/ })).toBeVisible();
    return page;
  }

  let code;
  await roundTrip(async (page) => {
    await button(page, "Create an account").click();
    await field(page, "Name").fill("Noam");
    await field(page, "Email").fill(email);
    await field(page, "Password").fill(password);
    await button(page, "Create account").click();
    code = await field(page, "Recovery code").inputValue();
    const hidden = await field(page, "Recovery code").evaluate((input) => {
      input.value = input.value.replace(/\w/g, "W");
      return input.scrollWidth - input.clientWidth;
    });
    expect(hidden).toBe(0);
    await button(page, "I have kept it").click();
  }, PHONE);

  await roundTrip(async (page) => {
    await button(page, "Forgot password").click();
    await field(page, "Email").fill(email);
    await field(page, "Recovery code").fill(code);
    await field(page, "New password").fill(password);
    await button(page, "Set password").click();
    await button(page, "I have kept it").click();
  });

  university.person = { sub: "1", name: "Sheila" };
  await roundTrip((page) => button(page, "Continue with your university").click());

  university.person = { sub: "2", name: "Noam C.", email };
  const combined = await roundTrip(async (page) => {
    await button(page, "Continue with your university").click();
    await field(page, "Its password").fill(password);
    expect(await seriousFaults(page)).toEqual([]);
    await button(page, "Combine the accounts").click();
  });
  await expect(button(combined, "Account of Noam")).toBeVisible();

  for (const [path, name] of [
    ["/teach/exercises", "Sign in"],
    ["/teach", "Sign in to keep them"],
  ]) {
    const page = await person("Guest", server.url);
    await call(page, "class.create", { name: "Theory" });
    await page.goto(server.url + path);
    await button(page, name)
      .or(page.getByRole("link", { name, exact: true }))
      .click();
    await field(page, "Email").fill(email);
    await field(page, "Password").fill(password);
    await button(page, "Sign in").click();
    await expect(page).toHaveURL(server.url + path);
  }
});
