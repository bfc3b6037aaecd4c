import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const engine = fileURLToPath(new URL("packages/automata/src/index.ts", import.meta.url));

const withServer = {
  globalSetup: "test/support/build-server.ts",
  testTimeout: 120_000,
  expect: { poll: { timeout: 30_000, interval: 10 } },
};

export default defineConfig({
  resolve: { alias: { "@stackroom/automata": engine } },
  test: {
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["packages/*/test/**/*.test.ts", "test/{app,exercises,proofs}/**/*.test.ts"],
          testTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: { name: "server", include: ["test/{api,sync,db,cli,access}/**/*.test.ts"], ...withServer },
      },
      // These need pdflatex, so `npm test` leaves them out.
      { extends: true, test: { name: "latex", include: ["test/latex/**/*.test.ts"], testTimeout: 120_000 } },
      // These start PostgreSQL and Redis, so `npm test` leaves them out.
      { extends: true, test: { name: "cluster", include: ["test/cluster/**/*.test.ts"], ...withServer } },
      {
        extends: true,
        test: {
          name: "postgres",
          include: ["test/{api,access}/**/*.test.ts"],
          ...withServer,
          globalSetup: [withServer.globalSetup, "test/cluster/services.ts"],
          setupFiles: "test/cluster/api-setup.ts",
        },
      },
    ],
  },
});
