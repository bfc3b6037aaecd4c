// Apart from `npm test`, because these tests start some sixty servers.
import { defineConfig } from "vitest/config";
import shared from "../../vitest.config.ts";

export default defineConfig({
  resolve: shared.resolve,
  test: {
    include: ["test/durability/*.test.ts"],
    globalSetup: "test/support/build-server.ts",
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 120_000, interval: 10 } },
  },
});
