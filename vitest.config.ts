import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    projects: [
      {
        test: { name: "unit", include: ["packages/*/test/**/*.test.ts", "test/app/**/*.test.ts"], testTimeout: 60_000 },
      },
      {
        test: {
          name: "server",
          include: ["test/{api,sync,db}/**/*.test.ts"],
          globalSetup: "test/support/build-server.ts",
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000, interval: 10 } },
        },
      },
    ],
  },
});
