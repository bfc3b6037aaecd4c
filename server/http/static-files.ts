// The pages' scripts, styles and fonts, from memory. Next would read and compress a file again for each request, and a
// page asks for some thirty.
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";

const PREFIX = "/_next/static/";
const TYPES: Record<string, string> = {
  ".js": "application/javascript; charset=UTF-8",
  ".css": "text/css; charset=UTF-8",
  ".woff2": "font/woff2",
};

/** As every browser writes it. A header with weights is left to Next. */
const TAKES_GZIP = /(^|,)\s*gzip\s*(,|$)/;

type File = { type: string; isZipped: boolean; read(): Promise<Buffer> };

function fileAt(path: string, type: string): File {
  // A font is compressed already.
  const isZipped = !type.startsWith("font/");
  let body: Promise<Buffer> | undefined;
  const read = async (): Promise<Buffer> => (isZipped ? promisify(gzip)(await readFile(path)) : readFile(path));
  return { type, isZipped, read: () => (body ??= read()) };
}

/** Answers a browser's plain request for a file in `folder`, and resolves to whether it has. The rest is for Next. */
export function staticFiles(folder: string): (req: IncomingMessage, res: ServerResponse) => Promise<boolean> {
  const files = new Map<string | undefined, File>();
  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const type = TYPES[extname(name)];
    if (type) files.set(PREFIX + name.replaceAll(sep, "/"), fileAt(join(folder, name), type));
  }

  return async ({ url, method, headers }, res) => {
    const file = files.get(url);
    if (!file || method !== "GET" || headers.range || !TAKES_GZIP.test(headers["accept-encoding"] ?? "")) return false;
    // A build may have deleted it meanwhile.
    const body = await file.read().catch(() => undefined);
    if (!body) return false;
    res.writeHead(200, {
      "content-type": file.type,
      "content-length": body.length,
      // Its name changes with its content.
      "cache-control": "public, max-age=31536000, immutable",
      ...(file.isZipped && { "content-encoding": "gzip", vary: "Accept-Encoding" }),
    });
    res.end(body);
    return true;
  };
}
