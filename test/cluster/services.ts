// Vitest's global set-up: a PostgreSQL and a Redis for all the tests that stop neither.
import type { TestProject } from "vitest/node";
import { startPostgres } from "../support/postgres.ts";
import { startRedis } from "../support/redis.ts";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
    redisUrl: string;
  }
}

export async function setup(project: TestProject): Promise<() => void> {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  project.provide("postgresUrl", postgres.url);
  project.provide("redisUrl", redis.url);
  return () => {
    postgres.dispose();
    redis.dispose();
  };
}
