// Makes the database that `migratedFolder` copies.
import { openDatabase } from "../../server/db/open.ts";
import { createLog } from "../../server/runtime/log.ts";
import { TEMPLATE } from "./data-folder.ts";
import { removeFolder } from "./scratch.ts";

removeFolder(TEMPLATE);
await (await openDatabase({ DATA_DIR: TEMPLATE }, createLog("error"))).close();
