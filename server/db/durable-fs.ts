// PGlite's file system drops every fsync, so a commit would outlive a killed process but not a power cut. This puts
// fsync back. It reaches into Emscripten's internals: PGlite's version is pinned, and a test sees that a commit syncs.
import fs from "node:fs";
import { join } from "node:path";
import { PGlite, type PGliteOptions } from "@electric-sql/pglite";
import { NodeFS } from "@electric-sql/pglite/nodefs";

type Stream = { nfd?: number; node: unknown };
type Emscripten = {
  NODEFS: {
    stream_ops: { fsync?(stream: Stream): number };
    realPath(node: unknown): string;
    tryFSOperation(operation: () => void): void;
  };
};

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

function addFsync(module: unknown): void {
  const { NODEFS } = module as Emscripten;
  NODEFS.stream_ops.fsync = ({ nfd, node }) => {
    // Emscripten keeps no descriptor for a folder.
    NODEFS.tryFSOperation(() => (nfd === undefined ? syncPath(NODEFS.realPath(node)) : fs.fsyncSync(nfd)));
    return 0;
  };
}

class DurableFS extends NodeFS {
  override async init(...args: Parameters<NodeFS["init"]>): ReturnType<NodeFS["init"]> {
    const { emscriptenOpts } = await super.init(...args);
    return { emscriptenOpts: { ...emscriptenOpts, preRun: [...(emscriptenOpts.preRun ?? []), addFsync] } };
  }
}

/** PGlite's options for a database in `folder` whose commits reach the disk. */
export function durableOptions(folder: string): PGliteOptions {
  // `-F` turns fsync off, and the default method, fdatasync, has no hook.
  const defaults = PGlite.defaultStartParams.filter((param) => param !== "-F");
  return { fs: new DurableFS(folder), startParams: [...defaults, "-c", "fsync=on", "-c", "wal_sync_method=fsync"] };
}
