// Two servers on one database that cannot hear each other would show different documents. So each holds an advisory
// lock for as long as it runs: a shared one if it has Redis, and otherwise the only one.
import pg from "pg";
import { TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { StartError } from "../runtime/start-error.ts";
import { connectionTo } from "./postgres.ts";

/** Any number but the migrations' would do, as long as every release uses the same. */
const LOCK = 0x57ac5;
const LOCK_NOT_AVAILABLE = "55P03";

const HOLDERS = `
  select count(*)::int as servers from pg_locks
  where locktype = 'advisory' and classid = 0 and objid = ${LOCK} and granted
    and database = (select oid from pg_database where datname = current_database())`;

type Claim = { url: string; isShared: boolean; log: Log; onCount?(servers: number): void };

async function lock({ url, isShared }: Claim): Promise<pg.Client> {
  const client = new pg.Client({ ...connectionTo(url), query_timeout: TIMING.databaseConnectMs });
  // The next query reports it.
  client.on("error", () => {});
  try {
    await client.connect();
    // So that the lock of a machine that lost its power ends within half a minute, not hours.
    await client.query("set tcp_keepalives_idle = 10; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3");
    // The wait is for a server that has just been stopped. PgBouncer would refuse it as a startup parameter.
    await client.query(`set lock_timeout = ${TIMING.claimMs}`);
    await client.query(`select pg_advisory_lock${isShared ? "_shared" : ""}(${LOCK})`);
    return client;
  } catch (error) {
    void client.end();
    if ((error as pg.DatabaseError).code !== LOCK_NOT_AVAILABLE) throw error;
    throw new StartError(
      `Another Stackroom server is using the database at DATABASE_URL, and ${isShared ? "it" : "this one"} has no ` +
        "REDIS_URL. Stop it, or give every server the same REDIS_URL.",
    );
  }
}

/** Takes the lock, and takes it again whenever the database has restarted. Returns the way to give it up. */
export async function claimDatabase(claim: Claim): Promise<() => void> {
  let client: pg.Client | undefined = await lock(claim);
  let isReleased = false;
  const drop = (): void => {
    void client?.end();
    client = undefined;
  };
  const check = async (): Promise<void> => {
    try {
      client ??= await lock(claim);
      const { rows } = await client.query(HOLDERS);
      claim.onCount?.(rows[0].servers);
    } catch (error) {
      drop();
      if (error instanceof StartError) claim.log.error(error.message);
    }
    if (isReleased) drop();
    else timer.refresh();
  };
  const timer = setTimeout(() => void check(), TIMING.claimMs);
  return () => {
    isReleased = true;
    clearTimeout(timer);
    drop();
  };
}
