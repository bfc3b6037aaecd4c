import fs from "node:fs";
import { join } from "node:path";

/** Makes a file's content, or a folder's list of names, durable. */
export function syncPath(path: string): void {
  // Windows cannot sync a folder, and syncs a file only if it is open for writing.
  const isFolder = fs.statSync(path).isDirectory();
  if (isFolder && process.platform === "win32") return;
  const fd = fs.openSync(path, isFolder ? "r" : "r+");
  try {
    fs.fsyncSync(fd);
  } finally {
    fs.closeSync(fd);
  }
}

export function syncTree(folder: string): void {
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: "utf8" })) syncPath(join(folder, name));
  syncPath(folder);
}
