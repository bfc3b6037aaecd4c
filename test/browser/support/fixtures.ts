// A real server process for each worker, and a separate browser context for each person.
import { test as base, expect } from "@playwright/test";
import { startServer } from "../../support/server-process.ts";
import { pagePool } from "./page-pool.ts";

export { expect };

/** For `test.use` or `person`. Every person then has a new browser too, with nothing in its cache. */
export const WITH_SERVICE_WORKER = { serviceWorkers: "allow" };

/** For `test.use`. Spinners turn and symbols slide onto the stack, as they do for most people. */
export const WITH_MOTION = { reducedMotion: "no-preference" };

const COLORS = ["#b9277a", "#17794a", "#a85800", "#1565c0"];

/** Notes whatever the content security policy stops. The console misses an eval that is caught, and the event a worker's. */
async function watchPolicy(context, violations) {
  const note = (message) => /Content.Security.Policy/i.test(message.text()) && violations.push(message.text());
  context.on("console", note);
  const script = await context.addInitScript(() =>
    addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI, sourceFile }) =>
      console.error(`Content Security Policy: ${violatedDirective} stopped ${blockedURI} in ${sourceFile}`),
    ),
  );
  return () => (context.off("console", note), script.dispose());
}

function watchErrors(page, name, errors) {
  const note = (error) => errors.push(`${name}: ${error.stack}`);
  page.on("pageerror", note);
  return () => page.off("pageerror", note);
}

async function giveIdentity(context, identity) {
  const store = (json) => (localStorage["stackroom.identity"] ??= json);
  const script = await context.addInitScript(store, JSON.stringify(identity));
  return () => script.dispose();
}

export const test = base.extend({
  /** What the policy has stopped on any page of this test. Anything left in it fails the test. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async violations({}, use) {
    const violations = [];
    await use(violations);
    expect(violations).toEqual([]);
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

  pool: [({ browser, server }, use) => use(pagePool(browser, server.url)), { scope: "worker" }],

  /** `person(name, url)` opens a page in a browser of that person's own. An uncaught error in it fails the test. */
  async person({ pool, reducedMotion, serviceWorkers, violations }, use) {
    const [taken, errors] = [[], []];
    await use(async (name, url, options = {}) => {
      const { page, giveBack } = await pool.take({ reducedMotion, serviceWorkers, ...options }, async (page) => {
        const undoings = [
          await watchPolicy(page.context(), violations),
          await giveIdentity(page.context(), { name, color: COLORS[taken.length % COLORS.length] }),
          watchErrors(page, name, errors),
        ];
        return () => Promise.all(undoings.map((undo) => undo()));
      });
      taken.push(giveBack);
      await page.goto(url);
      return page;
    });
    // The last first, so that the next test's first person gets the page that this one's had.
    for (const giveBack of taken.reverse()) await giveBack();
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
