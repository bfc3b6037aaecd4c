import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { InputError } from "@stackroom/automata";
import { sql } from "drizzle-orm";
import { rowsOf, type Database } from "../db/database.ts";
import { knownVersions, tablesAt, versionOf } from "../db/migrations.ts";
import { columnsOf, type Column } from "./catalog.ts";
import { FORMAT, totalRows, type Entry, type Header, type Heading, type Summary } from "./format.ts";

/** Few, because a row may hold a whole workspace. */
const ROWS_AT_ONCE = 32;

/** How values turn into text, whatever the server's own settings are. */
const SETTINGS = ["timezone = 'UTC'", "datestyle = 'ISO'", "bytea_output = 'hex'", "extra_float_digits = 3"];

const line = (value: Header | Entry): string => `${JSON.stringify(value)}\n`;

async function headingOf(tx: Database, table: string, columns: Column[]): Promise<Heading> {
  const counters: Heading["counters"] = {};
  for (const { name, sequence } of columns) {
    if (!sequence) continue;
    const [used] = await rowsOf<{ last: string }>(
      tx,
      sql`select last_value::text as last from ${sql.raw(sequence)} where is_called`,
    );
    if (used) counters[name] = used.last;
  }
  return { table, columns: columns.map(({ name }) => name), counters };
}

async function* tableLines(tx: Database, table: string, { rows: counts }: Summary): AsyncGenerator<string> {
  const columns = await columnsOf(tx, table);
  yield line(await headingOf(tx, table, columns));
  const values = columns.map(({ name }) => sql`${sql.identifier(name)}::text`);
  await tx.execute(sql`
    declare backup no scroll cursor for
    select array_to_json(array[${sql.join(values, sql`, `)}])::text as json from ${sql.identifier(table)}`);
  counts[table] = 0;
  for (;;) {
    const rows = await rowsOf<{ json: string }>(tx, sql.raw(`fetch ${ROWS_AT_ONCE} from backup`));
    if (rows.length === 0) break;
    counts[table] += rows.length;
    for (const { json } of rows) yield `${json}\n`;
  }
  await tx.execute(sql`close backup`);
}

async function* backupLines(tx: Database, summary: Summary): AsyncGenerator<string> {
  const schema = await versionOf(tx);
  if (schema === 0) throw new InputError("This database holds no Stackroom, so there is nothing to back up.");
  if (!knownVersions().includes(schema)) {
    throw new InputError("A newer Stackroom has used this database. Back it up with that release.");
  }
  for (const setting of SETTINGS) await tx.execute(sql.raw(`set local ${setting}`));
  yield line({ ...FORMAT, schema, createdAt: summary.createdAt });
  for (const table of tablesAt(schema)) yield* tableLines(tx, table, summary);
  yield line({ end: true, rows: totalRows(summary) });
}

/** Writes every table as it stood at one moment, while others may go on writing to the database. */
export async function writeBackup(db: Database, destination: Writable): Promise<Summary> {
  const summary: Summary = { createdAt: new Date().toISOString(), rows: {} };
  await db.transaction((tx) => pipeline(backupLines(tx, summary), createGzip(), destination), {
    isolationLevel: "repeatable read",
    accessMode: "read only",
  });
  return summary;
}
