// Makes the database that `migratedFolder` copies.
import { setFlagsFromString } from "node:v8";
import { LEAN_WASM } from "../../server/db/engine-thread.ts";
import { openDatabase } from "../../server/db/open.ts";
import { createLog } from "../../server/runtime/log.ts";
import { TEMPLATE } from "./data-folder.ts";
import { removeFolder } from "./scratch.ts";

for (const flag of LEAN_WASM) setFlagsFromString(flag);
removeFolder(TEMPLATE);
await (await openDatabase({ DATA_DIR: TEMPLATE }, createLog("error"))).close();
