// The queries of history. Whatever writes versions first locks the workspace's row, so that several processes can.
import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { LimitError } from "@stackroom/automata";
import type { Snapshot } from "@stackroom/document";
import { and, desc, eq, inArray, sql } from "drizzle-orm";
import { rowsOf, timeOf, type Database } from "../db/database.ts";
import { pendingCredits, versions, type Credit } from "../db/schema/history.ts";
import { workspaces } from "../db/schema/workspaces.ts";
import { HISTORY } from "./limits.ts";
import { thinOut } from "./thinning.ts";

export type Version = { id: number; name: string | null; createdAt: Date; credits: Credit[] };
export type NewVersion = { snapshot: Snapshot; credits: Credit[]; name?: string; createdAt?: Date };

const CREDIT = { author: pendingCredits.author, sheetId: pendingCredits.sheetId, title: pendingCredits.title };

export const creditKey = ({ author, sheetId }: Omit<Credit, "title">): string => JSON.stringify([author, sheetId]);

/** One credit for each person and sheet, with the last title given. */
const distinct = (credits: Credit[]): Credit[] =>
  [...new Map(credits.map((credit) => [creditKey(credit), credit])).values()].slice(0, HISTORY.creditsInVersion);

const theVersion = (workspaceId: string, id: number) => and(eq(versions.workspaceId, workspaceId), eq(versions.id, id));

/** Newest first. */
export function listVersions(db: Database, workspaceId: string): Promise<Version[]> {
  const { id, name, createdAt, credits } = versions;
  return db
    .select({ id, name, createdAt, credits })
    .from(versions)
    .where(eq(versions.workspaceId, workspaceId))
    .orderBy(desc(id));
}

export async function loadSnapshot(db: Database, workspaceId: string, id: number): Promise<Snapshot | undefined> {
  const [row] = await db.select({ content: versions.content }).from(versions).where(theVersion(workspaceId, id));
  return row && (JSON.parse((await promisify(gunzip)(row.content)).toString()) as Snapshot);
}

/** Who has changed what since the latest version. */
export function listPending(db: Database, workspaceId: string): Promise<Credit[]> {
  return db
    .select(CREDIT)
    .from(pendingCredits)
    .where(eq(pendingCredits.workspaceId, workspaceId))
    .limit(HISTORY.creditsInVersion);
}

export async function addPending(db: Database, workspaceId: string, credit: Credit): Promise<void> {
  await db.insert(pendingCredits).values({ workspaceId, ...credit });
}

type Opening = { lastEditAt: number | null; digest: string | null; hasPending: boolean };

/** When the workspace was last edited, its latest version's digest, and whether any credits wait for one. */
export async function findOpening(db: Database, workspaceId: string): Promise<Opening> {
  const [found] = await rowsOf<Opening>(
    db,
    sql`select (select extract(epoch from max(created_at))::float8 * 1000 from workspace_updates where workspace_id = ${workspaceId}) as "lastEditAt",
      (select digest from workspace_versions where workspace_id = ${workspaceId} order by id desc limit 1) as digest,
      exists(select from workspace_pending_credits where workspace_id = ${workspaceId}) as "hasPending"`,
  );
  return found!;
}

const digestOf = (json: string): string => createHash("sha256").update(json).digest("base64url");

/** The version that a room opened with. A hall starts typing at once, so the common cases take no transaction. */
export async function storeOpening(
  db: Database,
  workspaceId: string,
  snapshot: Snapshot,
  found: Opening,
): Promise<void> {
  const [json, createdAt] = [JSON.stringify(snapshot), new Date(found.lastEditAt ?? Date.now())];
  if (found.digest === digestOf(json)) return;
  if (found.digest !== null || found.hasPending)
    return storeVersion(db, workspaceId, { snapshot, credits: [], createdAt });
  await db.execute(sql`insert into workspace_versions (workspace_id, digest, content, credits, created_at)
    select id, ${digestOf(json)}, ${await promisify(gzip)(json)}::bytea, '[]', ${timeOf(createdAt.getTime())} from workspaces
    where id = ${workspaceId} and not exists(select from workspace_versions where workspace_id = ${workspaceId})
    for key share`);
}

/** False if the workspace has been deleted. */
async function lock(tx: Database, workspaceId: string): Promise<boolean> {
  return (
    (await tx.select({ id: workspaces.id }).from(workspaces).where(eq(workspaces.id, workspaceId)).for("no key update"))
      .length > 0
  );
}

/** The credits of a version that goes pass to the next one that stays, whose difference now holds its changes. */
async function thin(tx: Database, workspaceId: string): Promise<void> {
  const all = await listVersions(tx, workspaceId);
  const dropped = thinOut(all, Date.now());
  if (dropped.size === 0) return;
  let inherited: Credit[] = [];
  for (const { id, credits } of all.reverse()) {
    if (dropped.has(id)) inherited = inherited.concat(credits);
    else if (inherited.length > 0) {
      await tx
        .update(versions)
        .set({ credits: distinct([...inherited, ...credits]) })
        .where(eq(versions.id, id));
      inherited = [];
    }
  }
  await tx.delete(versions).where(inArray(versions.id, [...dropped]));
}

async function setName(tx: Database, workspaceId: string, id: number, name: string | null): Promise<boolean> {
  const named = (await listVersions(tx, workspaceId)).filter((version) => version.name !== null && version.id !== id);
  if (name !== null && named.length >= HISTORY.namedVersions) {
    const message = `A workspace can have ${HISTORY.namedVersions} named versions. Take the name off an old one first.`;
    throw new LimitError(message, HISTORY.namedVersions);
  }
  return (
    (await tx.update(versions).set({ name }).where(theVersion(workspaceId, id)).returning({ id: versions.id })).length >
    0
  );
}

/** Gives a version a name, or with null takes it away. False if there is no such version. */
export function nameVersion(db: Database, workspaceId: string, id: number, name: string | null): Promise<boolean> {
  return db.transaction(async (tx) => (await lock(tx, workspaceId)) && setName(tx, workspaceId, id, name));
}

/** Adds a version, unless the latest has the same content and can take the name. */
export async function storeVersion(db: Database, workspaceId: string, version: NewVersion): Promise<void> {
  const { snapshot, name, createdAt } = version;
  const json = JSON.stringify(snapshot);
  const [digest, content] = [digestOf(json), await promisify(gzip)(json)];
  await db.transaction(async (tx) => {
    if (!(await lock(tx, workspaceId))) return;
    const pending = await tx
      .delete(pendingCredits)
      .where(eq(pendingCredits.workspaceId, workspaceId))
      .returning(CREDIT);
    let [latest] = await tx
      .select({ id: versions.id, name: versions.name, digest: versions.digest })
      .from(versions)
      .where(eq(versions.workspaceId, workspaceId))
      .orderBy(desc(versions.id))
      .limit(1);
    if (latest?.digest !== digest || (name && latest.name !== null && latest.name !== name)) {
      const credits = distinct([...pending, ...version.credits]);
      [latest] = await tx
        .insert(versions)
        .values({ workspaceId, digest, content, credits, createdAt })
        .returning({ id: versions.id, name: versions.name, digest: versions.digest });
      await thin(tx, workspaceId);
    }
    if (name) await setName(tx, workspaceId, latest!.id, name);
  });
}
