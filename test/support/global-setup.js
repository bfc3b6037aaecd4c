// What tests of the server need, made if it is stale: its bundles, and the database that they copy. Not the pages.
import { ROOT, run } from "../../scripts/project.js";
import { buildIfStale } from "../../scripts/stale.js";
import { buildServer } from "../../scripts/targets.js";

export default async function setUp() {
  await buildServer();
  const sources = ["drizzle", "server/db", "test/support/make-template.ts", "package-lock.json"];
  await buildIfStale({ root: ROOT, sources, output: "dist/test-template" }, () =>
    run(process.execPath, ["--import", "./test/support/typescript.js", "test/support/make-template.ts"]),
  );
}
