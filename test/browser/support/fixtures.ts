// A real server process for each worker, and a separate browser context for each person.
import { test as base, expect } from "@playwright/test";
import { startServer } from "../../support/server-process.ts";

export { expect };

/** Notes whatever the content security policy stops. The console misses an eval that is caught, and the event a worker's. */
async function watchPolicy(context, violations) {
  context.on(
    "console",
    (message) => /Content.Security.Policy/i.test(message.text()) && violations.push(message.text()),
  );
  await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI, sourceFile }) =>
      console.error(`Content Security Policy: ${violatedDirective} stopped ${blockedURI} in ${sourceFile}`),
    ),
  );
}

export const test = base.extend({
  /** What the policy has stopped on any page of this test. Anything left in it fails the test. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async violations({}, use) {
    const violations = [];
    await use(violations);
    expect(violations).toEqual([]);
  },

  async context({ context, violations }, use) {
    await watchPolicy(context, violations);
    await use(context);
  },

  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      // BASE_URL points the tests at a server that is running already, such as `npm run dev`.
      if (process.env.BASE_URL) return use({ url: process.env.BASE_URL });
      const server = await startServer();
      await use(server);
      await server.dispose();
    },
    { scope: "worker" },
  ],

  /** `person(name, url)` opens a page in a browser of that person's own. An uncaught error in it fails the test. */
  async person({ browser, violations }, use) {
    const [contexts, errors] = [[], []];
    await use(async (name, url, options = {}) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      await watchPolicy(context, violations);
      const color = ["#1565c0", "#b9277a", "#17794a", "#a85800"][contexts.length % 4];
      await context.addInitScript(
        (identity) => (localStorage["stackroom.identity"] ??= identity),
        JSON.stringify({ name, color }),
      );
      const page = await context.newPage();
      page.on("pageerror", (error) => errors.push(`${name}: ${error.stack}`));
      await page.goto(url);
      return page;
    });
    for (const context of contexts) await context.close();
    expect(errors).toEqual([]);
  },

  /** `workspace(sheet, …)` creates one through the API. */
  async workspace({ server, request }, use) {
    await use(async (...sheets) => {
      const response = await request.post(`${server.url}/api/trpc/workspace.create`, {
        data: { title: "Test", sheets },
      });
      await expect(response).toBeOK();
      return (await response.json()).result.data;
    });
  },
});
