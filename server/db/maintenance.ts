// The vacuums and checkpoints that a PostgreSQL server would run by itself, and PGlite does not.
import { setImmediate } from "node:timers/promises";
import type { PGlite } from "@electric-sql/pglite";
import { freeBytes } from "./free-space.ts";

/** A checkpoint that cannot write its few small files panics, and then nothing can be read either. */
const ROOM_TO_MAINTAIN = 1024 * 1024;

/**
 * One table at a time, so that edits are committed in between. A table without dead rows costs next to nothing.
 * A statement that fails does not hold up the rest, or the log would grow for ever. The first failure is thrown.
 */
export async function maintain(engine: Pick<PGlite, "query">, dataDir: string): Promise<void> {
  const { rows } = await engine.query<{ name: string }>(
    "select oid::regclass::text as name from pg_class where relkind = 'r'",
  );
  const failures: unknown[] = [];
  for (const statement of [...rows.map(({ name }) => `vacuum ${name}`), "checkpoint"]) {
    if (freeBytes(dataDir) < ROOM_TO_MAINTAIN) throw new Error(`The disk that holds ${dataDir} is full.`);
    await engine.query(statement).catch((error) => failures.push(error));
    await setImmediate();
  }
  if (failures.length > 0) throw failures[0];
}
