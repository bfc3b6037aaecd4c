import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import envPaths from "env-paths";

/** The project's folder. This file lies two folders below it, and so does every bundle that it is built into. */
export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** A checkout keeps its data beside its sources. A package must not, because npm deletes its folder to upgrade it. */
export const DEFAULT_DATA_DIR = ROOT.split(sep).includes("node_modules")
  ? envPaths("stackroom", { suffix: "" }).data
  : join(ROOT, "data");

/** The entry of a worker's process. The bundles of one build all lie in one folder. */
export const WORKER_FILE = new URL("worker.js", import.meta.url);

/** The entry of the embedded database's thread. */
export const DATABASE_THREAD_FILE = new URL("database.js", import.meta.url);
