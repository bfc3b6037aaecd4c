import type { Page } from "@playwright/test";

/** A page loads some things on a timer, after the network has fallen quiet. */
const LATE_LOADS_MS = 4000;

/** The bytes of JavaScript that cross the network, headers included, until a page with an empty cache is idle. */
export async function scriptBytes(page: Page, url: string): Promise<number> {
  const sizes: Promise<number>[] = [];
  // By address and not by kind of request, so that prefetches and workers count.
  page.context().on("requestfinished", (request) => {
    if (!new URL(request.url()).pathname.endsWith(".js")) return;
    sizes.push(request.sizes().then((size) => size.responseHeadersSize + size.responseBodySize));
  });
  await page.goto(url, { waitUntil: "networkidle" });
  await page.waitForTimeout(LATE_LOADS_MS);
  if (sizes.length === 0) throw new Error(`${url} loaded no script.`);
  return (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
}
