import type { Page } from "@playwright/test";

/** The bytes of JavaScript that cross the network, headers included, until a page with an empty cache is idle. */
export async function scriptBytes(page: Page, url: string): Promise<number> {
  const sizes: Promise<number>[] = [];
  // By address and not by kind of request, so that prefetches and workers count.
  page.context().on("requestfinished", (request) => {
    if (!new URL(request.url()).pathname.endsWith(".js")) return;
    sizes.push(request.sizes().then((size) => size.responseHeadersSize + size.responseBodySize));
  });
  await page.goto(url, { waitUntil: "networkidle" });
  if (sizes.length === 0) throw new Error(`${url} loaded no script.`);
  return (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
}
