// The queries of replay. docs/history.md says what is kept.
import { and, eq, gt, sql, type SQL } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { takeParts } from "../db/schema/history.ts";
import { workspaces } from "../db/schema/workspaces.ts";
import { HISTORY } from "./limits.ts";

export type TakePart = typeof takeParts.$inferInsert;

/** About what a row costs apart from its data, with its indexes. */
export const ROW_BYTES = 160;
/** So that the first lesson after a long holiday does not wait for a whole term to be deleted. */
const EXPIRED_AT_ONCE = 5_000;

const oldestKept = (): Date => new Date(Date.now() - HISTORY.replayMs);

/** One statement for all rooms. The parts of a workspace that has been deleted are left out. */
export async function appendParts(db: Database, parts: TakePart[]): Promise<void> {
  const column = (of: (part: TakePart) => unknown): SQL => sql`${sql.param(parts.map(of))}`;
  let next = 1;
  await db.execute(sql`insert into ${takeParts} (workspace_id, take, part, started_at, data)
    select fresh.id, take, part, started_at,
      substring(${Buffer.concat(parts.map(({ data }) => data))}::bytea from start for length)
    from unnest(
      ${column(({ workspaceId }) => workspaceId)}::text[], ${column(({ take }) => take)}::int[],
      ${column(({ part }) => part)}::int[], ${column(({ startedAt }) => startedAt.toISOString())}::timestamptz[],
      ${column(({ data }) => (next += data.length) - data.length)}::int[], ${column(({ data }) => data.length)}::int[]
    ) fresh(id, take, part, started_at, start, length)
    join ${workspaces} on ${workspaces.id} = fresh.id
    for key share of ${workspaces}`);
}

/** Drops the oldest takes of workspaces that have begun another, leaving it room to grow, and any that have expired. */
export async function dropOldTakes(db: Database, workspaceIds: string[]): Promise<void> {
  await db.execute(sql`delete from ${takeParts} old using (
      select workspace_id, take, sum(sum(octet_length(data) + ${ROW_BYTES}))
        over (partition by workspace_id order by min(started_at) desc, take) bytes
      from ${takeParts} where workspace_id = any(${sql.param(workspaceIds)}) group by workspace_id, take
    ) newer
    where old.workspace_id = any(${sql.param(workspaceIds)}) and old.workspace_id = newer.workspace_id
      and old.take = newer.take and newer.bytes > ${HISTORY.replayBytes - HISTORY.takeBytes}`);
  await db.execute(sql`delete from ${takeParts} where ctid = any(array(
    select ctid from ${takeParts} where started_at < ${oldestKept().toISOString()}
    order by started_at limit ${EXPIRED_AT_ONCE}))`);
}

/** Each take, as far as it has all its parts. */
export async function loadTakes(db: Database, workspaceId: string): Promise<Buffer[]> {
  const { take, part, data } = takeParts;
  const rows = await db
    .select({ take, part, data })
    .from(takeParts)
    .where(and(eq(takeParts.workspaceId, workspaceId), gt(takeParts.startedAt, oldestKept())))
    .orderBy(take, part);
  const takes = new Map<number, Uint8Array[]>();
  for (const row of rows) {
    if (row.part === 0) takes.set(row.take, []);
    const parts = takes.get(row.take);
    if (parts?.length === row.part) parts.push(row.data);
  }
  return [...takes.values()].map((parts) => Buffer.concat(parts));
}
