// A service worker with one job: a workspace's page reloads while the server is out of reach. The network always
// comes first, so nobody is kept on an old release.
const CACHE = "stackroom";
const MAX_ENTRIES = 300;

const isKept = ({ origin, pathname }) =>
  origin === location.origin && /^\/(w\/[^/]+$|_next\/static\/|icon\.svg$)/.test(pathname);

async function keep(url, response) {
  if (!response.ok) return;
  const cache = await caches.open(CACHE);
  await cache.put(url.pathname, response);
  for (const oldest of (await cache.keys()).slice(0, -MAX_ENTRIES)) await cache.delete(oldest);
}

addEventListener("install", () => self.skipWaiting());
addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

// A page names what it loaded before this worker was there to see it.
addEventListener("message", (event) => {
  const urls = event.data.map((address) => new URL(address)).filter(isKept);
  event.waitUntil(Promise.allSettled(urls.map(async (url) => keep(url, await fetch(url)))));
});

addEventListener("fetch", (event) => {
  const url = new URL(event.request.url);
  // The router asks a page's address for data too, which is not the page.
  if (event.request.method !== "GET" || !isKept(url) || event.request.headers.has("rsc")) return;
  event.respondWith(
    fetch(event.request).then(
      (response) => {
        event.waitUntil(keep(url, response.clone()));
        return response;
      },
      async () => {
        const kept = await caches.match(url.pathname, { ignoreVary: true });
        // A copy has no address of its own, so a worker's script keeps the one that it was asked for by.
        return kept ? new Response(kept.body, kept) : Response.error();
      },
    ),
  );
});
