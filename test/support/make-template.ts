// Makes the databases that tests copy.
import { cpSync, mkdirSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { initialize } from "../../server/db/engine-start.ts";
import { LEAN_WASM } from "../../server/db/engine-thread.ts";
import { openDatabase } from "../../server/db/open.ts";
import { createLog } from "../../server/runtime/log.ts";
import { TEMPLATE, UNMIGRATED } from "./data-folder.ts";
import { removeFolder } from "./scratch.ts";

for (const flag of LEAN_WASM) setFlagsFromString(flag);
for (const folder of [TEMPLATE, UNMIGRATED]) removeFolder(folder);
mkdirSync(UNMIGRATED, { recursive: true, mode: 0o700 });
await initialize(UNMIGRATED);
cpSync(UNMIGRATED, TEMPLATE, { recursive: true });
await (await openDatabase({ DATA_DIR: TEMPLATE }, createLog("error"))).close();
