// Apart from `npm test`, because these tests build the pages and install from the registry.
import { defineConfig } from "vitest/config";
import shared from "../../vitest.config.ts";

export default defineConfig({
  resolve: shared.resolve,
  test: {
    include: ["test/package/*.test.ts"],
    testTimeout: 900_000,
    // Cleaning up deletes a whole installation: tens of thousands of files.
    hookTimeout: 900_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
