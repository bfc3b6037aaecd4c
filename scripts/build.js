// Builds whatever is stale: the server into dist/server, and the pages into .next.
import { buildPages, buildServer } from "./targets.js";

await buildServer();
await buildPages();
