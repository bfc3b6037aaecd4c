// Installs the dependencies, unless node_modules already holds what package-lock.json asks for.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./project.js";

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean, engines?: { node: string } }>}
 */
const packagesIn = (path) =>
  existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), "utf8")).packages : {};

const wanted = packagesIn("package-lock.json");
// npm writes this record last, so an install that was cut short has none.
const installed = packagesIn("node_modules/.package-lock.json");

const oldestNode = wanted[""]?.engines?.node.replace(">=", "") ?? "0";
if (process.versions.node.localeCompare(oldestNode, "en", { numeric: true }) < 0) {
  console.error(`Stackroom needs Node ${oldestNode} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

const isStale = Object.entries(wanted).some(([path, { version, optional }]) => {
  if (!path.includes("node_modules/")) return false;
  // An optional package that is absent is for another platform.
  return installed[path] ? installed[path].version !== version : !optional;
});

if (isStale) {
  console.log("Installing dependencies…");
  // The build needs the development tools too, which NODE_ENV=production would leave out.
  run("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"], { shell: process.platform === "win32" });
}
