// Two real ways for a server to run out of room, both on Linux.
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { freeBytes } from "../../server/db/free-space.ts";
import { removeFolder, scratchFolder } from "../support/scratch.ts";

export type Disk = {
  folder: string;
  /** Only a mounted disk can leave some bytes free. */
  fill(pid: number, leaving?: number): void;
  free(pid: number): void;
  remove(): void;
};

function limitedFiles(folder: string): Disk {
  const limit = (pid: number, bytes: string) => void execFileSync("prlimit", [`--pid=${pid}`, `--fsize=${bytes}:`]);
  return {
    folder,
    fill: (pid) => limit(pid, "0"),
    free: (pid) => limit(pid, "unlimited"),
    remove: () => removeFolder(folder),
  };
}

/** A small file system of its own, or where this user may not mount one, a limit on the size of the server's files. */
export function smallDisk(): Disk & { isMounted: boolean } {
  const folder = scratchFolder();
  const mount = spawnSync("mount", ["-t", "tmpfs", "-o", "size=160m", "tmpfs", folder]);
  if (mount.status !== 0) return { ...limitedFiles(folder), isMounted: false };
  const filler = join(folder, "filler");
  return {
    folder,
    isMounted: true,
    fill(_pid, leaving = 0) {
      try {
        if (leaving > 0) return appendFileSync(filler, Buffer.alloc(freeBytes(folder) - leaving));
        for (;;) appendFileSync(filler, Buffer.alloc(1024 * 1024));
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== "ENOSPC") throw error;
      }
    },
    free: () => rmSync(filler),
    remove() {
      execFileSync("umount", [folder]);
      removeFolder(folder);
    },
  };
}
