// A page for each person, in a browser context of its own. A third of what a load costs is to compile the scripts, which
// a renderer does only once. So a page whose test has ended is emptied and given to the next person.
import { expect } from "@playwright/test";

/** What these do to a page or its context could outlast the emptying, so a page that has seen one is closed. */
const LASTING = `
  on once route routeWebSocket routeFromHAR addInitScript addLocatorHandler exposeBinding exposeFunction newCDPSession
  grantPermissions emulateMedia setViewportSize setGeolocation setExtraHTTPHeaders setHTTPCredentials`
  .trim()
  .split(/\s+/);

/** Notes the calls of `LASTING` methods, until `stop` is called. */
function watchCalls(...owners) {
  const calls = [];
  const methods = owners.flatMap((owner) => LASTING.filter((name) => owner[name]).map((name) => [owner, name]));
  for (const [owner, name] of methods) {
    const method = owner[name];
    owner[name] = (...args) => (calls.push(name), method.apply(owner, args));
  }
  return { calls, stop: () => methods.forEach(([owner, name]) => delete owner[name]) };
}

/** Leaves nothing of a visit to `origin` but the files in the browser's cache. */
async function empty(page, origin) {
  for (const other of page.context().pages()) if (other !== page) await other.close();
  await page.context().setOffline(false);
  await page.mouse.move(-1, -1);
  // It runs no script, and unlike a blank page it keeps the renderer.
  await page.goto(`${origin}/api/health`);
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.clearDataForOrigin", { origin, storageTypes: "all" });
  await session.send("Page.resetNavigationHistory");
  await session.detach();
  await page.context().clearCookies();
  const left = await page.evaluate(async () => {
    for (const storage of [localStorage, sessionStorage]) storage.clear();
    return { databases: await indexedDB.databases(), history: history.length };
  });
  expect(left).toEqual({ databases: [], history: 1 });
}

/** Only a page that has stayed at `origin` is used again. */
export function pagePool(browser, origin) {
  const spares = new Map();
  return {
    /** `prepare(page)` comes before the test has the page, and resolves to the way to undo what it did. */
    async take(options, prepare) {
      const key = JSON.stringify(options);
      if (!spares.has(key)) spares.set(key, []);
      const page = spares.get(key).pop() ?? (await (await browser.newContext(options)).newPage());
      const undo = await prepare(page);
      const origins = new Set();
      const onNavigated = (frame) => origins.add(new URL(frame.url()).origin);
      page.on("framenavigated", onNavigated);
      const { calls, stop } = watchCalls(page, page.context());

      async function giveBack() {
        stop();
        page.off("framenavigated", onNavigated);
        const hasStayed = origins.size === 1 && origins.has(origin);
        const isSpare = !page.isClosed() && hasStayed && calls.length === 0 && options.serviceWorkers === "block";
        if (!isSpare) return page.context().close();
        await undo();
        await empty(page, origin);
        spares.get(key).push(page);
      }
      return { page, giveBack };
    },
  };
}
