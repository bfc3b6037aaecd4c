// Vitest's global set-up: a PostgreSQL and a Redis for all the tests that stop neither.
// Vitest's own process reads no TypeScript until this first import has run, so the others wait for it.
import "../support/typescript.js";

export async function setup(project) {
  const { startPostgres } = await import("../support/postgres.ts");
  const { startRedis } = await import("../support/redis.ts");
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  project.provide("postgresUrl", postgres.url);
  project.provide("redisUrl", redis.url);
  return () => {
    postgres.dispose();
    redis.dispose();
  };
}
