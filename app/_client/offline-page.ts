/** Lets this page be reloaded without the server. Browsers allow that on HTTPS and on localhost only. */
export async function keepPageForOffline(): Promise<void> {
  if (process.env.NODE_ENV !== "production" || !("serviceWorker" in navigator)) return;
  try {
    await navigator.serviceWorker.register("/offline.js");
    const loaded = performance.getEntriesByType("resource").map((entry) => entry.name);
    const files = loaded.filter((address) => !address.includes("_rsc="));
    (await navigator.serviceWorker.ready).active?.postMessage([location.origin + location.pathname, ...files]);
  } catch {
    // A private window may refuse. Edits are still kept, and the page opens again once the server is back.
  }
}
