// Which origin a request was sent to, and whether a page of that origin sent it. A browser attaches cookies to the
// requests of another port and of a sibling subdomain too, so SameSite alone would not do.
import type { IncomingMessage } from "node:http";
import type { Config } from "../config.ts";

export type Site = Pick<Config, "PUBLIC_URL" | "PROXIES">;
export type Sender = "page" | "script" | "other site";

let last: { url: string; origin?: string } = { url: "" };

/** Nearly every request asks for the same, several times. */
function originIn(url: string): string | undefined {
  if (url !== last.url) last = { url, origin: URL.canParse(url) ? new URL(url).origin : undefined };
  return last.origin;
}

/** What the outermost of our proxies saw. Each either appends to such a header or replaces it. */
function forwarded({ headers }: IncomingMessage, name: string, proxies: number): string | undefined {
  const hops = proxies > 0 ? headers[`x-forwarded-${name}`]?.toString().split(",") : undefined;
  return (hops?.at(-proxies) ?? hops?.[0])?.trim();
}

/** It is the sender's word, so it may go into an answer to the sender, and into nothing that another person gets. */
export function originReached(req: IncomingMessage, proxies: number): string | undefined {
  const protocol = forwarded(req, "proto", proxies) === "https" ? "https" : "http";
  return originIn(`${protocol}://${forwarded(req, "host", proxies) ?? req.headers.host ?? ""}`);
}

function isOurs(origin: string | undefined, req: IncomingMessage, { PUBLIC_URL, PROXIES }: Site): boolean {
  if (origin === undefined) return false;
  if (origin === PUBLIC_URL) return true;
  // Anyone on the network can forge the plain HTTP twin of an HTTPS site.
  if (PUBLIC_URL?.startsWith("https:") && !origin.startsWith("https:")) return false;
  return origin === originReached(req, PROXIES);
}

export function senderOf(req: IncomingMessage, site: Site): Sender {
  const { origin, referer, "sec-fetch-site": relation, "user-agent": agent } = req.headers;
  if (relation === "cross-site" || relation === "same-site") return "other site";
  if (origin !== undefined) return isOurs(origin, req, site) ? "page" : "other site";
  if (relation !== undefined || req.method !== "GET" || !agent?.startsWith("Mozilla/")) return "script";
  // On plain HTTP a browser's GET has neither header. A page can withhold its Referer, but cannot forge ours.
  return isOurs(originIn(referer ?? ""), req, site) ? "page" : "other site";
}
