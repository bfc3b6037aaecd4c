// What the database has been asked to do, for the metrics.
import type { PGlite, Transaction } from "@electric-sql/pglite";

export type Usage = {
  /** With each `begin` and `commit`, and without maintenance. */
  statements(): number;
  /** Of tables and indexes, whether or not they were returned. A database server keeps this count itself. */
  rowsRead?: () => Promise<number>;
};

type Client = Pick<PGlite, "query" | "transaction">;

const ROWS_READ = `
  select sum(pg_stat_get_tuples_returned(oid))::float8 as rows from pg_class
  where relnamespace = 'public'::regnamespace and relkind in ('r', 'i')`;

/** The embedded database, with a count of what goes through `client`. */
export function metered(engine: Client): { client: Client; usage: Usage } {
  let statements = 0;
  const counted =
    (target: Pick<Transaction, "query">): Client["query"] =>
    (...args) => (statements++, target.query(...args));
  return {
    client: {
      query: counted(engine),
      // Drizzle calls nothing else on a transaction.
      transaction: (work) => (
        (statements += 2),
        engine.transaction((tx) => work({ query: counted(tx) } as Transaction))
      ),
    },
    usage: {
      statements: () => statements,
      async rowsRead() {
        await engine.query("select pg_stat_force_next_flush()");
        return (await engine.query<{ rows: number }>(ROWS_READ)).rows[0]!.rows;
      },
    },
  };
}
