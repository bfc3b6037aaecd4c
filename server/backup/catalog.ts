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

/** As of the tables' last vacuum or analysis. */
export async function estimateRows(db: Database, tables: string[]): Promise<number> {
  const [total] = await rowsOf<{ rows: number }>(
    db,
    sql`select sum(greatest(reltuples, 0))::float8 as rows from pg_class
        where pg_table_is_visible(oid) and relname::text in ${tables}`,
  );
  return total!.rows;
}

/**
 * Drops the tables' keys and indexes, and gives the statements that make them again. Rows may then come in any order,
 * and an index is built faster from all of them than one by one.
 */
export async function dropKeys(tx: Database, tables: string[]): Promise<string[]> {
  const ours = sql`select oid from pg_class where pg_table_is_visible(oid) and relname::text in ${tables}`;
  // Foreign keys last, since they rest on the others.
  const keys = await rowsOf<{ drop: string; make: string }>(
    tx,
    sql`select format('alter table %s drop constraint %I', conrelid::regclass, conname) as drop,
          format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as make,
          contype = 'f' as is_foreign
        from pg_constraint where contype in ('f', 'p', 'u') and conrelid in (${ours})
        union all
        select format('drop index %s', indexrelid::regclass), pg_get_indexdef(indexrelid), false
        from pg_index where indrelid in (${ours})
          and indexrelid not in (select conindid from pg_constraint where contype <> 'f')
        order by is_foreign, make`,
  );
  for (const { drop } of keys.toReversed()) await tx.execute(sql.raw(drop));
  return keys.map(({ make }) => make);
}
