import { existsSync, renameSync, rmSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError } from "@stackroom/automata";
import { openBackup, totalRows, type Summary } from "../../backup/format.ts";
import type { Progress } from "../../backup/progress.ts";
import { checkVersion, restoreBackup } from "../../backup/restore.ts";
import { writeBackup } from "../../backup/write.ts";
import type { Config } from "../../config.ts";
import type { Database } from "../../db/database.ts";
import { openDatabase, requireDatabase } from "../../db/open.ts";
import { syncPath } from "../../db/sync-path.ts";
import { createLog } from "../../runtime/log.ts";
import { onPath } from "../failure.ts";
import { withProgress } from "../progress-line.ts";
import { configOf, type SettingFlags } from "../settings.ts";
import { counted, tell, type Result } from "../terminal.ts";

async function withDatabase(
  config: Config,
  use: (db: Database, progress: Progress) => Promise<Summary>,
): Promise<Summary> {
  const { db, close } = await openDatabase(config, createLog("warn", process.stderr), { asItIs: true });
  return withProgress((progress) => use(db, progress)).finally(close);
}

const contentOf = (summary: Summary): string =>
  `${counted(summary.rows.workspaces ?? 0, "workspace")} (${counted(totalRows(summary), "row")} in all)`;

/** The file gets its name only when it is whole and on the disk. It holds tokens, so only its owner may read it. */
async function backUpToFile(config: Config, path: string): Promise<Summary> {
  const draft = `${path}.${process.pid}.part`;
  const file = await onPath(path, () => open(draft, "wx", 0o600));
  try {
    const summary = await withDatabase(config, (db, progress) => writeBackup(db, file.createWriteStream(), progress));
    syncPath(draft);
    renameSync(draft, path);
    syncPath(dirname(path));
    return summary;
  } finally {
    await file.close();
    rmSync(draft, { force: true });
  }
}

export async function backup(path: string, flags: SettingFlags & { json?: boolean }): Promise<Result> {
  const config = configOf(flags);
  requireDatabase(config);
  if (path !== "-") {
    if (existsSync(path)) throw new InputError(`${path}: this exists already, and a backup never replaces a file.`);
    const summary = await backUpToFile(config, path);
    return { json: { file: path, ...summary }, lines: () => [`Backed up ${contentOf(summary)} to ${path}.`] };
  }
  if (process.stdout.isTTY || flags.json) throw new InputError("A backup is not text. Name a file, or use a pipe.");
  const summary = await withDatabase(config, (db, progress) => writeBackup(db, process.stdout, progress));
  tell([`Backed up ${contentOf(summary)}.`]);
  return { json: summary, lines: () => [] };
}

export async function restore(path: string, flags: SettingFlags): Promise<Result> {
  const config = configOf(flags);
  const found = await onPath(path, async () => {
    if (path === "-") return openBackup(process.stdin);
    const file = await open(path);
    const { size } = await file.stat();
    return openBackup(file.createReadStream(), size);
  });
  checkVersion(found.header);
  const summary = await withDatabase(config, (db, progress) => restoreBackup(db, found, progress));
  return { json: summary, lines: () => [`Restored ${contentOf(summary)} from the backup of ${summary.createdAt}.`] };
}
