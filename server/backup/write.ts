import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { InputError } from "@stackroom/automata";
import { sql } from "drizzle-orm";
import { rowsOf, type Database } from "../db/database.ts";
import { knownVersions, tablesAt, versionOf } from "../db/migrations.ts";
import { columnsOf, estimateRows, type Column } from "./catalog.ts";
import { FORMAT, totalRows, type Entry, type Header, type Heading, type Summary } from "./format.ts";
import type { Progress } from "./progress.ts";

/** A longer line, as of a row that holds a whole workspace, is fetched by itself, so that a batch is bounded. */
const [ROWS_AT_ONCE, LONGEST_IN_BATCH] = [1_000, 32_000];
/** As fast as the database gives rows. Gzip's usual level would be the slower of the two. */
const GZIP = { level: 3, chunkSize: 1024 * 1024 };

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

/** Gives the rows' lines a batch at a time, since each piece costs the compressor a way to its thread and back. */
async function* batchesOf(tx: Database, table: string, columns: Column[]): AsyncGenerator<string[]> {
  const values = columns.map(({ name }) => sql`${sql.identifier(name)}::text`);
  const lines = sql`select array_to_json(array[${sql.join(values, sql`, `)}])::text as json, ctid from ${sql.identifier(table)}`;
  // The offset has each line made once, and not again for its length.
  await tx.execute(sql`
    declare backup no scroll cursor for
    select case when octet_length(json) <= ${sql.raw(String(LONGEST_IN_BATCH))} then json else ctid::text end as json
    from (${lines} offset 0) lines`);
  for (;;) {
    const rows = await rowsOf<{ json: string }>(tx, sql.raw(`fetch ${ROWS_AT_ONCE} from backup`));
    if (rows.length === 0) break;
    let batch: string[] = [];
    for (const { json } of rows) {
      if (json.startsWith("[")) batch.push(json);
      else {
        yield [...batch, (await rowsOf<{ json: string }>(tx, sql`${lines} where ctid = ${json}::text::tid`))[0]!.json];
        batch = [];
      }
    }
    if (batch.length > 0) yield batch;
  }
  await tx.execute(sql`close backup`);
}

async function* backupLines(tx: Database, summary: Summary, progress: Progress): AsyncGenerator<string> {
  const schema = await versionOf(tx);
  if (schema === 0) throw new InputError("This database holds no Stackroom, so there is nothing to back up.");
  if (!knownVersions().includes(schema)) {
    throw new InputError("A newer Stackroom has used this database. Back it up with that release.");
  }
  for (const setting of SETTINGS) await tx.execute(sql.raw(`set local ${setting}`));
  yield line({ ...FORMAT, schema, createdAt: summary.createdAt });
  const tables = tablesAt(schema);
  const expected = await estimateRows(tx, tables);
  for (const table of tables) {
    const columns = await columnsOf(tx, table);
    yield line(await headingOf(tx, table, columns));
    summary.rows[table] = 0;
    for await (const batch of batchesOf(tx, table, columns)) {
      summary.rows[table] += batch.length;
      progress("Backing up", expected > 0 ? totalRows(summary) / expected : undefined);
      yield `${batch.join("\n")}\n`;
    }
  }
  yield line({ end: true, rows: totalRows(summary) });
}

/** Writes every table as it stood at one moment, while others may go on writing to the database. */
export async function writeBackup(
  db: Database,
  destination: Writable,
  progress: Progress = () => {},
): Promise<Summary> {
  const summary: Summary = { createdAt: new Date().toISOString(), rows: {} };
  await db.transaction((tx) => pipeline(backupLines(tx, summary, progress), createGzip(GZIP), destination), {
    isolationLevel: "repeatable read",
    accessMode: "read only",
  });
  return summary;
}
