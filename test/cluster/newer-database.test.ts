import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../server/db/open.ts";
import { createLog } from "../../server/runtime/log.ts";
import { query, startPostgres } from "../support/postgres.ts";
import { removeFolder, scratchFolder } from "../support/scratch.ts";
import { startServer } from "../support/server-process.ts";

test("a server refuses a PostgreSQL database that a newer release has migrated", async () => {
  const [postgres, dataDir] = [await startPostgres(), scratchFolder()];
  onTestFinished(() => (postgres.dispose(), removeFolder(dataDir)));
  const DATABASE_URL = await postgres.newDatabase();
  await (await openDatabase({ DATABASE_URL, DATA_DIR: dataDir }, createLog("silent"))).close();
  await query(DATABASE_URL, "insert into drizzle.__drizzle_migrations (hash, created_at) values ('later', 9e12)");
  await expect(startServer({ dataDir, env: { PAGES: "off", DATABASE_URL } })).rejects.toThrow(
    /^The server exited with 5: A newer Stackroom has used this database.* Nothing was changed\.\n$/,
  );
});
