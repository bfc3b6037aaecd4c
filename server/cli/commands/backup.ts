import { existsSync, renameSync, rmSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname } from "node:path";
import { InputError } from "@stackroom/automata";
import { openBackup, totalRows, type Summary } from "../../backup/format.ts";
import { checkVersion, restoreBackup } from "../../backup/restore.ts";
import { writeBackup } from "../../backup/write.ts";
import type { Config } from "../../config.ts";
import type { Database } from "../../db/database.ts";
import { openDatabase, requireDatabase } from "../../db/open.ts";
import { syncPath } from "../../db/sync-path.ts";
import { createLog } from "../../runtime/log.ts";
import { onPath } from "../failure.ts";
import { configOf, type SettingFlags } from "../settings.ts";
import { counted, tell, type Result } from "../terminal.ts";

async function withDatabase(config: Config, use: (db: Database) => Promise<Summary>): Promise<Summary> {
  const { db, close } = await openDatabase(config, createLog("warn", process.stderr), { asItIs: true });
  return use(db).finally(close);
}

const contentOf = (summary: Summary): string =>
  `${counted(summary.rows.workspaces ?? 0, "workspace")} (${counted(totalRows(summary), "row")} in all)`;

/** The file gets its name only when it is whole and on the disk. It holds tokens, so only its owner may read it. */
async function backUpToFile(config: Config, path: string): Promise<Summary> {
  const draft = `${path}.${process.pid}.part`;
  const file = await onPath(path, () => open(draft, "wx", 0o600));
  try {
    const summary = await withDatabase(config, (db) => writeBackup(db, file.createWriteStream()));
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
  const summary = await withDatabase(config, (db) => writeBackup(db, process.stdout));
  tell([`Backed up ${contentOf(summary)}.`]);
  return { json: summary, lines: () => [] };
}

export async function restore(path: string, flags: SettingFlags): Promise<Result> {
  const config = configOf(flags);
  const found = await onPath(path, async () =>
    openBackup(path === "-" ? process.stdin : (await open(path)).createReadStream()),
  );
  checkVersion(found.header);
  const summary = await withDatabase(config, (db) => restoreBackup(db, found));
  return { json: summary, lines: () => [`Restored ${contentOf(summary)} from the backup of ${summary.createdAt}.`] };
}
