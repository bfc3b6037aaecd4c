// PostgreSQL can roll back changes to the schema too, so a whole restore is one transaction: it builds the schema that
// the backup had, loads the rows, and migrates on.
import { InputError } from "@stackroom/automata";
import { DrizzleQueryError, getTableName, sql } from "drizzle-orm";
import { rowsOf, type Database } from "../db/database.ts";
import { dropSchema, knownVersions, lockSchema, migrate, tablesAt, versionOf } from "../db/migrations.ts";
import { secrets } from "../db/schema/accounts.ts";
import { columnsOf, withoutForeignKeys } from "./catalog.ts";
import { damaged, FORMAT, totalRows } from "./format.ts";
import type { Backup, Entry, Header, Heading, Row, Summary } from "./format.ts";

const CHARACTERS_AT_ONCE = 1_000_000;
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
  const values = sql.raw(columns.map(({ name, type }) => `(value ->> ${names.indexOf(name)})::${type}`).join(", "));

  let [batch, characters]: [string[], number] = [[], 0];
  async function flush(): Promise<void> {
    await tx.execute(sql`
      insert into ${sql.identifier(table)} (${targets}) overriding system value
      select ${values} from jsonb_array_elements(${`[${batch.join()}]`}::text::jsonb)`);
    [batch, characters] = [[], 0];
  }
  async function add(row: Row): Promise<void> {
    if (row.length !== names.length) throw damaged(`a row of ${table} has the wrong length`);
    batch.push(JSON.stringify(row));
    if ((characters += batch.at(-1)!.length) > CHARACTERS_AT_ONCE) await flush();
  }
  return { table, add, flush };
}

async function load(tx: Database, tables: string[], entries: AsyncIterable<Entry>): Promise<Summary["rows"]> {
  const rows: Summary["rows"] = {};
  const awaited = new Set(tables);
  let loader: Loader | undefined;
  let promised: number | undefined;
  for await (const entry of entries) {
    if (Array.isArray(entry)) {
      if (!loader) throw damaged("a row is in no table");
      await loader.add(entry);
      rows[loader.table]!++;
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

/** Fills an empty installation from a backup that has passed `checkVersion`: wholly, or not at all. */
export async function restoreBackup(db: Database, { header, entries }: Backup): Promise<Summary> {
  const tables = tablesAt(header.schema);
  return db.transaction(async (tx) => {
    await lockSchema(tx);
    await clearIfEmpty(tx);
    await migrate(tx, header.schema);
    const rows = await withoutForeignKeys(tx, tables, () => load(tx, tables, entries)).catch((error: unknown) => {
      const cause = error instanceof DrizzleQueryError ? (error.cause as NodeJS.ErrnoException) : undefined;
      throw BAD_DATA.test(cause?.code ?? "") ? damaged("its rows do not fit the schema") : error;
    });
    await migrate(tx);
    return { createdAt: header.createdAt, rows };
  });
}
