// What PostgreSQL's catalog says of a table.
import { sql } from "drizzle-orm";
import { rowsOf, type Database } from "../db/database.ts";

export type Column = { name: string; type: string; sequence: string | null };

/** Leaves out columns that are computed from others. */
export const columnsOf = (db: Database, table: string): Promise<Column[]> =>
  rowsOf<Column>(
    db,
    sql`select attname::text as name, format_type(atttypid, atttypmod) as type,
          pg_get_serial_sequence(attrelid::regclass::text, attname) as sequence
        from pg_attribute
        where attrelid = quote_ident(${table})::regclass and attnum > 0 and not attisdropped and attgenerated = ''
        order by attnum`,
  );

/** Runs `load` without the tables' foreign keys, so that rows may come in any order, and checks the keys afterwards. */
export async function withoutForeignKeys<Result>(
  tx: Database,
  tables: string[],
  load: () => Promise<Result>,
): Promise<Result> {
  const keys = await rowsOf<{ table: string; name: string; definition: string }>(
    tx,
    sql`select relname::text as table, conname::text as name, pg_get_constraintdef(pg_constraint.oid) as definition
        from pg_constraint join pg_class on pg_class.oid = conrelid
        where contype = 'f' and pg_table_is_visible(conrelid) and relname::text in ${tables}`,
  );
  for (const { table, name } of keys) {
    await tx.execute(sql`alter table ${sql.identifier(table)} drop constraint ${sql.identifier(name)}`);
  }
  const result = await load();
  for (const { table, name, definition } of keys) {
    await tx.execute(
      sql`alter table ${sql.identifier(table)} add constraint ${sql.identifier(name)} ${sql.raw(definition)}`,
    );
  }
  return result;
}
