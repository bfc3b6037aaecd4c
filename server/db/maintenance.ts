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
  let running: Promise<void> | undefined;
  let isStopped = false;
  let lastRound = { at: performance.now(), statements: 0 };
  let statementsAtLook = 0;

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

  async function look(): Promise<void> {
    const now = { at: performance.now(), statements: statements() };
    if (now.at - lastRound.at >= timing.checkpointMs) {
      const isQuiet = now.statements - lastRound.statements < QUIET_STATEMENTS;
      lastRound = now;
      await runAll(await fullRound(engine, isQuiet));
    } else if (now.statements > statementsAtLook) {
      statementsAtLook = now.statements;
      // Whatever stops this stops the next full round too, which reports it.
      await forTables(engine, "analyze", OUTGROWN)
        .then(runAll)
        .catch(() => {});
    }
  }

  const timer = setInterval(
    () => {
      running ??= look()
        .catch((error) => log.error({ error }, "A vacuum or checkpoint was not done"))
        .finally(() => (running = undefined));
    },
    Math.min(timing.statisticsMs, timing.checkpointMs),
  );

  return async () => {
    isStopped = true;
    clearInterval(timer);
    await running;
  };
}
