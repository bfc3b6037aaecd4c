// What a browser is told to refuse on our behalf; docs/security.md explains the choices.
import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";

const POLICY = "content-security-policy";

/** For every answer. Only a page may load or run anything, and `setPagePolicy` says what. */
export function setSafetyHeaders(res: ServerResponse, publicUrl: string | undefined): void {
  res.setHeader(POLICY, "default-src 'none'; frame-ancestors 'none'");
  res.setHeader("x-content-type-options", "nosniff");
  res.setHeader("x-frame-options", "DENY");
  // No path, which may hold a join code. The origin is how we know our own streams on plain HTTP.
  res.setHeader("referrer-policy", "strict-origin");
  res.setHeader("cross-origin-resource-policy", "same-origin");
  res.setHeader("permissions-policy", "camera=(), microphone=(), geolocation=()");
  if (!publicUrl?.startsWith("https:")) return;
  res.setHeader("strict-transport-security", "max-age=31536000");
  res.setHeader("cross-origin-opener-policy", "same-origin");
}

/** For pages and their files: a worker takes its policy from its script's answer. */
export function setPagePolicy(req: IncomingMessage, res: ServerResponse, isDevelopment: boolean): void {
  const policy = [
    "default-src 'self'",
    // In development React rebuilds the server's stack traces with eval.
    `script-src 'self' 'nonce-${randomBytes(18).toString("base64")}'${isDevelopment ? " 'unsafe-eval'" : ""}`,
    // KaTeX sets style attributes, and CodeMirror and Radix add style elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' blob: data:",
    "font-src 'self' data:",
    "object-src 'none'",
    "frame-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
  // Next takes the nonce for its inline scripts from the request.
  req.headers[POLICY] = policy;
  res.setHeader(POLICY, policy);
}
