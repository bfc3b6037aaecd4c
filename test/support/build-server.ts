// Vitest's global set-up. The server's tests need its bundles, but not the pages.
export { buildServer as setup } from "../../scripts/targets.js";
