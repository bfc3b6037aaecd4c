// Making a database costs three times what starting on one does, so tests copy one that is migrated already.
// It has never been served, so it has no rows, and each server still makes its own secrets.
import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "./scratch.ts";

export const TEMPLATE = fileURLToPath(new URL("../../dist/test-template/data", import.meta.url));
/** What a first start has made when its migrations begin. */
export const UNMIGRATED = fileURLToPath(new URL("../../dist/test-template/unmigrated", import.meta.url));

/** A DATA_DIR with an empty, migrated database. A test of a first start takes a `scratchFolder` instead. */
export function migratedFolder(folder = scratchFolder()): string {
  cpSync(TEMPLATE, folder, { recursive: true });
  return folder;
}
