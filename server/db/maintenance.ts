// The vacuums, statistics and checkpoints that a PostgreSQL server would see to by itself, and PGlite does not.
// Everything else waits while one of these statements runs, so each takes one table.
import { setImmediate } from "node:timers/promises";
import type { PGlite } from "@electric-sql/pglite";
import type { Timing } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { freeBytes } from "./free-space.ts";

/** A checkpoint that cannot write its few small files panics, and then nothing can be read either. */
const ROOM_TO_MAINTAIN = 1024 * 1024;
/** Fewer statements than this between two checkpoints are only probes and timers. */
const QUIET_STATEMENTS = 100;

const OURS = "relnamespace = 'public'::regnamespace";
const PAGES = "pg_relation_size(oid) / 8192";

/** A prepared statement keeps the plan that suited a table while it was tiny, until the table is analysed. */
const OUTGROWN = `${OURS} and ${PAGES} >= 2 and
  (${PAGES} >= 2 * relpages or reltuples <> 0 and not exists (select from pg_statistic where starelid = pg_class.oid))`;
const CHANGED = `${OURS} and pg_stat_get_mod_since_analyze(oid) > 50 + 0.2 * reltuples`;
/** PGlite forgets its counts of changes when it stops. */
const UNCOUNTED = `${OURS} and relpages >= 2 and pg_stat_get_last_analyze_time(oid) is null`;
/**
 * As after a class is deleted: enough dead rows that a vacuum would read all of a large table's indexes, and too few to
 * slow a query. A table with next to no dead rows costs next to nothing.
 */
const CAN_WAIT = "reltuples > 250000 and pg_stat_get_dead_tuples(oid) between 0.005 * reltuples and 0.25 * reltuples";

type Engine = Pick<PGlite, "query">;
type Options = { dataDir: string; log: Log; timing: Timing; statements(): number };

async function forTables(engine: Engine, command: string, condition: string): Promise<string[]> {
  const { rows } = await engine.query<{ name: string }>(
    `select oid::regclass::text as name from pg_class where relkind = 'r' and (${condition})`,
  );
  return rows.map(({ name }) => `${command} ${name}`);
}

async function fullRound(engine: Engine, isQuiet: boolean): Promise<string[]> {
  await engine.query("select pg_stat_force_next_flush()");
  return [
    ...(await forTables(engine, "analyze", `${OUTGROWN} or ${CHANGED} or ${isQuiet} and ${UNCOUNTED}`)),
    ...(await forTables(engine, "vacuum", `${isQuiet} or not (${CAN_WAIT})`)),
    "checkpoint",
  ];
}

/** Returns the way to stop it. */
export function startMaintenance(engine: Engine, { dataDir, log, timing, statements }: Options): () => Promise<void> {
  let isStopped = false;

  /** A statement that fails does not hold up the rest, or the log would grow for ever. The first failure is thrown. */
  async function runAll(texts: string[]): Promise<void> {
    const failures: unknown[] = [];
    for (const text of texts) {
      if (isStopped) break;
      if (freeBytes(dataDir) < ROOM_TO_MAINTAIN) throw new Error(`The disk that holds ${dataDir} is full.`);
      await engine.query(text).catch((error) => failures.push(error));
      await setImmediate();
    }
    if (failures.length > 0) throw failures[0];
  }

  /** `work` is told how many statements there have been since its last turn, and never runs twice at once. */
  function repeat(everyMs: number, work: (recent: number) => Promise<void>): () => Promise<void> {
    let running: Promise<void> | undefined;
    let seen = 0;
    const timer = setInterval(() => {
      if (running) return;
      const recent = statements() - seen;
      seen += recent;
      running = work(recent).finally(() => (running = undefined));
    }, everyMs);
    return async () => (clearInterval(timer), running);
  }

  const stops = [
    repeat(timing.checkpointMs, (recent) =>
      fullRound(engine, recent < QUIET_STATEMENTS)
        .then(runAll)
        .catch((error) => log.error({ error }, "A vacuum or checkpoint was not done")),
    ),
    repeat(timing.statisticsMs, async (recent) => {
      if (recent === 0) return;
      // Whatever stops this stops the next full round too, which reports it.
      await forTables(engine, "analyze", OUTGROWN)
        .then(runAll)
        .catch(() => {});
    }),
  ];
  return async () => {
    isStopped = true;
    await Promise.all(stops.map((stop) => stop()));
  };
}
