// PostgreSQL can roll back changes to the schema too, so a whole restore is one transaction: it builds the schema that
// the backup had, loads the rows, and migrates on.
import { InputError } from "@stackroom/automata";
import { DrizzleQueryError, getTableName, sql } from "drizzle-orm";
import { rowsOf, type Database } from "../db/database.ts";
import { dropSchema, knownVersions, lockSchema, migrate, tablesAt, versionOf } from "../db/migrations.ts";
import { secrets } from "../db/schema/accounts.ts";
import { columnsOf, dropKeys } from "./catalog.ts";
import { damaged, FORMAT, totalRows } from "./format.ts";
import type { Backup, Header, Heading, Row, Summary } from "./format.ts";
import type { Progress } from "./progress.ts";

const CHARACTERS_AT_ONCE = 1_000_000;
const ROWS_BETWEEN_REPORTS = 1_000;
/** PostgreSQL's classes of error for a value that is wrong, and for a broken constraint. */
const BAD_DATA = /^2[23]/;

export function checkVersion({ version, schema }: Header): void {
  if (version === FORMAT.version && knownVersions().includes(schema)) return;
  throw new InputError("A newer Stackroom wrote this backup. Upgrade, and then restore it.");
}

/** An installation that was started and never used has only its secrets, and counts as empty. */
async function clearIfEmpty(tx: Database): Promise<void> {
  const version = await versionOf(tx);
  if (version === 0) return;
  const refusal = new InputError(
    "This installation already has data, and a restore never overwrites any. Restore into a new folder or database.",
  );
  if (!knownVersions().includes(version)) throw refusal;
  for (const table of tablesAt(version).filter((name) => name !== getTableName(secrets))) {
    // So that a running server cannot add a row between this look and the drop.
    await tx.execute(sql`lock table ${sql.identifier(table)} in share mode`);
    if ((await rowsOf(tx, sql`select 1 from ${sql.identifier(table)} limit 1`)).length > 0) throw refusal;
  }
  await dropSchema(tx, version);
}

type Loader = { table: string; add(row: Row): Promise<void>; flush(): Promise<void> };

async function startTable(tx: Database, { table, columns: names, counters }: Heading): Promise<Loader> {
  const columns = await columnsOf(tx, table);
  if (
    names.toSorted().join() !==
    columns
      .map(({ name }) => name)
      .sort()
      .join()
  ) {
    throw damaged(`the columns of ${table} are wrong`);
  }
  for (const { name, sequence } of columns) {
    const last = counters[name];
    if (sequence && last) await tx.execute(sql`select setval(${sequence}::text::regclass, ${last}::text::bigint)`);
  }
  const targets = sql.join(
    columns.map(({ name }) => sql.identifier(name)),
    sql`, `,
  );
  const values = sql.raw(columns.map(({ name, type }) => `value${names.indexOf(name)}::${type}`).join(", "));
  const aliases = sql.raw(names.map((_, i) => `value${i}`).join(", "));

  let [batch, characters]: [Row[], number] = [[], 0];
  async function flush(): Promise<void> {
    const lists = names.map((_, i) => sql`unnest(${sql.param(batch.map((row) => row[i]))}::text[])`);
    await tx.execute(sql`
      insert into ${sql.identifier(table)} (${targets}) overriding system value
      select ${values} from (select ${sql.join(lists, sql`, `)}) batch(${aliases})`);
    [batch, characters] = [[], 0];
  }
  async function add(row: Row): Promise<void> {
    if (row.length !== names.length) throw damaged(`a row of ${table} has the wrong length`);
    batch.push(row);
    for (const value of row) characters += (value?.length ?? 0) + 1;
    if (characters > CHARACTERS_AT_ONCE) await flush();
  }
  return { table, add, flush };
}

async function load(tx: Database, tables: string[], backup: Backup, progress: Progress): Promise<Summary["rows"]> {
  const rows: Summary["rows"] = {};
  const awaited = new Set(tables);
  let loader: Loader | undefined;
  let promised: number | undefined;
  for await (const entry of backup.entries) {
    if (Array.isArray(entry)) {
      if (!loader) throw damaged("a row is in no table");
      await loader.add(entry);
      if (rows[loader.table]!++ % ROWS_BETWEEN_REPORTS === 0) progress("Restoring rows", backup.shareRead());
      continue;
    }
    await loader?.flush();
    if ("end" in entry) [loader, promised] = [undefined, entry.rows];
    else if (awaited.delete(entry.table)) [loader, rows[entry.table]] = [await startTable(tx, entry), 0];
    else throw damaged("it has a table that does not belong");
  }
  if (loader || awaited.size > 0 || promised !== totalRows({ rows })) throw damaged("rows are missing");
  return rows;
}

async function fill(tx: Database, backup: Backup, progress: Progress): Promise<Summary["rows"]> {
  const tables = tablesAt(backup.header.schema);
  const keys = await dropKeys(tx, tables);
  const rows = await load(tx, tables, backup, progress);
  for (const [done, statement] of keys.entries()) {
    progress("Building indexes and checking keys", done / keys.length);
    await tx.execute(sql.raw(statement));
  }
  return rows;
}

/** A table's first vacuum reads all of it, and on an embedded database a class would have to wait for that. */
async function tidy(db: Database, progress: Progress): Promise<void> {
  const tables = tablesAt(knownVersions().at(-1)!);
  for (const [done, table] of tables.entries()) {
    progress("Analysing tables", done / tables.length);
    await db.execute(sql`vacuum (analyze) ${sql.identifier(table)}`);
  }
}

/** Fills an empty installation from a backup that has passed `checkVersion`: wholly, or not at all. */
export async function restoreBackup(db: Database, backup: Backup, progress: Progress): Promise<Summary> {
  const { schema, createdAt } = backup.header;
  const rows = await db.transaction(async (tx) => {
    await lockSchema(tx);
    await clearIfEmpty(tx);
    await migrate(tx, schema);
    const rows = await fill(tx, backup, progress).catch((error: unknown) => {
      const cause = error instanceof DrizzleQueryError ? (error.cause as NodeJS.ErrnoException) : undefined;
      throw BAD_DATA.test(cause?.code ?? "") ? damaged("its rows do not fit the schema") : error;
    });
    await migrate(tx);
    return rows;
  });
  // The restore stands by now, and a server's maintenance makes up for this.
  await tidy(db, progress).catch(() => {});
  return { createdAt, rows };
}
