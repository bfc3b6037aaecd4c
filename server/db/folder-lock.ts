import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
// Pinned, because 1.6 crashes Node 20.
import { tryLock } from "fs-native-extensions";
import { StartError } from "../runtime/start-error.ts";

/**
 * Takes a folder for this process alone, and returns the way to give it back. The lock is the kernel's, so it ends
 * with the process however that ends, and no stale lock is ever left to judge.
 */
export function lockFolder(folder: string): () => void {
  const fd = openSync(join(folder, "lock"), "a");
  if (tryLock(fd)) return () => closeSync(fd);
  closeSync(fd);
  throw new StartError(
    `Another Stackroom is using ${folder}. An embedded database serves one process: stop that one first, or set DATA_DIR to another folder.`,
  );
}
