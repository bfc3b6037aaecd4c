// A PostgreSQL server. The pool replaces connections that break, so the server may restart under a running Stackroom.
import type { Socket } from "node:net";
import { drizzle } from "drizzle-orm/node-postgres";
import pg from "pg";
import { LIMITS, TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { StartError } from "../runtime/start-error.ts";
import type { OpenDatabase } from "./database.ts";
import type { Usage } from "./usage.ts";

async function checkServer(pool: pg.Pool): Promise<void> {
  const { rows } = await pool.query("show server_encoding").catch((error: NodeJS.ErrnoException) => {
    // A name with several addresses fails with a code and no message.
    throw new StartError(`Cannot use the database at DATABASE_URL (${error.message || error.code}).`);
  });
  const encoding = rows[0].server_encoding;
  if (encoding !== "UTF8") {
    throw new StartError(`The database at DATABASE_URL is in ${encoding}. Create it with the encoding UTF8.`);
  }
}

export const connectionTo = (url: string): pg.ClientConfig => ({
  connectionString: url,
  application_name: "stackroom",
  connectionTimeoutMillis: TIMING.databaseConnectMs,
  keepAlive: true,
  keepAliveInitialDelayMillis: TIMING.databaseConnectMs,
});

const socketOf = (client: pg.ClientBase): Socket => (client as pg.Client).connection.stream as Socket;

/**
 * The time limits of a pool's connections. The socket's is for a server that is frozen or cut off, and so cannot enforce
 * its own. pg's `query_timeout` would leave the connection in the pool, in the middle of its transaction.
 */
function limitTime(pool: pg.Pool, queryMs: number): void {
  const silenceMs = 1.2 * queryMs;
  pool.options.onConnect = (client): unknown => {
    const socket = socketOf(client).setTimeout(silenceMs);
    socket.on("timeout", () => socket.destroy(new Error("The database does not answer.")));
    // By a query, which the pool waits for, because PgBouncer refuses them as startup parameters. The second frees the
    // locks of a process that has stopped in the middle of a transaction.
    return client.query(`set statement_timeout = ${queryMs}; set idle_in_transaction_session_timeout = ${queryMs}`);
  };
  pool.on("acquire", (client) => socketOf(client).setTimeout(silenceMs));
  pool.on("release", (_error, client) => socketOf(client).setTimeout(0));
}

function countStatements(pool: pg.Pool): Usage {
  let statements = 0;
  pool.on("connect", (client) => {
    client.query = new Proxy(client.query, { apply: (...call) => (statements++, Reflect.apply(...call)) });
  });
  return { statements: () => statements };
}

/** Without `queryMs`, queries take as long as they need, as those of a migration or a backup must. */
export async function openPostgres(url: string, log: Log, queryMs?: number): Promise<OpenDatabase> {
  const pool = new pg.Pool({ ...connectionTo(url), max: LIMITS.databaseConnections });
  if (queryMs) limitTime(pool, queryMs);
  // An error event that nobody hears ends the process. A connection in use reports to its query, too.
  pool.on("error", (error) => log.warn({ error }, "An idle database connection broke"));
  pool.on("connect", (client) => client.on("error", () => {}));
  const usage = countStatements(pool);
  try {
    await checkServer(pool);
  } catch (error) {
    await pool.end();
    throw error;
  }
  const db = drizzle(pool);
  // Drizzle never gives back a connection on which `begin` fails, so each restart of the server would shrink the pool.
  db.transaction = async (work, config) => {
    const client = await pool.connect();
    try {
      return await drizzle(client).transaction(work, config);
    } finally {
      client.release();
    }
  };
  return { db, usage, close: () => pool.end() };
}
