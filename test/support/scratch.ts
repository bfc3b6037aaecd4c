import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const scratchFolder = (): string => mkdtempSync(join(tmpdir(), "stackroom-"));
export const removeFolder = (folder: string): void => rmSync(folder, { recursive: true, force: true });
