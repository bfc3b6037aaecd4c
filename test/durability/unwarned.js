// Loaded into the built server, so that it sees room just before each checkpoint, as when the disk fills in that moment.
// The database's own thread, which decides when to open again, still sees the disk as it is.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { isMainThread } from "node:worker_threads";

if (isMainThread) {
  const { statfsSync } = fs;
  Reflect.set(fs, "statfsSync", (path) => ({ ...statfsSync(path), bavail: 1_000_000 }));
  syncBuiltinESMExports();
}
