// Staleness by content, not by time: a checkout or a copy changes times, and an edit may keep them.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !["node_modules", "test", "dist"].includes(name));
  return names.sort().flatMap((name) => filesAt(join(path, name)));
}

/**
 * Calls `build` unless the folder `output` was built from these very sources. Paths start from `root`.
 * @param {{ root: string, sources: string[], output: string }} target
 * @param {() => unknown} build
 */
export async function buildIfStale({ root, sources, output }, build) {
  const hash = createHash("sha256");
  for (const file of sources.flatMap((source) => filesAt(join(root, source)))) {
    const content = readFileSync(file);
    hash.update(`${relative(root, file)}\0${content.length}\0`).update(content);
  }
  const [digest, stamp] = [hash.digest("hex"), join(root, output, "sources.sha256")];
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  // Gone first and written last, so that a build which is cut short is stale.
  rmSync(stamp, { force: true });
  await build();
  writeFileSync(stamp, digest);
}
