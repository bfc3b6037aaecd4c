// PGlite's file system drops every fsync, so a commit would outlive a killed process but not a power cut. This puts
// fsync back. It reaches into Emscripten's internals: PGlite's version is pinned, and a test sees that a commit syncs.
import fs from "node:fs";
import { PGlite, type PGliteOptions } from "@electric-sql/pglite";
import { NodeFS } from "@electric-sql/pglite/nodefs";
import { syncPath } from "./sync-path.ts";

type Stream = { nfd?: number; node: unknown };
type Emscripten = {
  NODEFS: {
    stream_ops: { fsync?(stream: Stream): number };
    realPath(node: unknown): string;
    tryFSOperation(operation: () => void): void;
  };
};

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
  const settings = [
    "fsync=on",
    "wal_sync_method=fsync",
    // All that recovery from a crash needs. A restore's new tables are then synced at its commit, and not written twice.
    "wal_level=minimal",
    "max_wal_senders=0",
    // The operating system caches the files too, and gives that memory back when it is needed.
    "shared_buffers=32MB",
    // So a page costs about the same wherever it lies.
    "random_page_cost=1.1",
    // Everything waits for an analysis. This has it read 3,000 rows of a table, and not 30,000.
    "default_statistics_target=10",
  ];
  return { fs: new DurableFS(folder), startParams: [...defaults, ...settings.flatMap((setting) => ["-c", setting])] };
}
