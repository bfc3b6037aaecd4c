// Stores groups' thumbnails. A statement for each group would cost the database more than all the class's edits do, so
// those that come within a moment share one.
import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, inArray, sql } from "drizzle-orm";
import { among, type Database } from "../db/database.ts";
import { groups } from "../db/schema/classroom.ts";
import type { PubSub } from "../pubsub/pubsub.ts";
import { Slices } from "../runtime/slices.ts";
import { announce, gather } from "./changes.ts";
import { CLASSROOM } from "./limits.ts";

export type Desk = { groupId: string; lessonId: string; classId: string };
/** `thumbnails` is JSON. */
type Draw = (slices: Slices) => Promise<{ thumbnails: string; changedAt: Date }>;
type Work = Desk & { draw: Draw };
type Row = { id: string; thumbnails: string; changedAt: string };

const gathering = new WeakMap<PubSub, { works: Work[]; stored: Promise<void> }>();

/** Resolves when the work, as it is drawn a moment from now, is stored and announced. */
export function storeThumbnails(db: Database, pubsub: PubSub, desk: Desk, draw: Draw): Promise<void> {
  if (!gathering.has(pubsub)) {
    const works: Work[] = [];
    const stored = sleep(CLASSROOM.thumbnailBatchMs).then(async () => {
      gathering.delete(pubsub);
      for (const ofLesson of gather(works, (work) => work.lessonId).values()) await store(db, pubsub, ofLesson);
    });
    gathering.set(pubsub, { works, stored });
  }
  const { works, stored } = gathering.get(pubsub)!;
  works.push({ ...desk, draw });
  return stored;
}

async function store(db: Database, pubsub: PubSub, works: Work[]): Promise<void> {
  const { classId, lessonId } = works[0]!;
  const rows: Row[] = [];
  const slices = new Slices();
  for (const { groupId, draw } of works) {
    const { thumbnails, changedAt } = await draw(slices);
    rows.push({ id: groupId, thumbnails, changedAt: changedAt.toISOString() });
  }
  const write = async (some: Row[]): Promise<Set<string>> => {
    const done = await update(db, some);
    if (done.size > 0) announce(pubsub, classId, { parts: ["work"], students: [], groups: [...done], lessonId });
    return done;
  };
  const done = await write(rows);
  if (rows.length > 1) for (const row of rows) if (!done.has(row.id)) await write([row]);
}

/** Gives the ids that it updated. To wait for one row while holding others could deadlock, so only a lone row waits. */
async function update(db: Database, rows: Row[]): Promise<Set<string>> {
  const column = (key: keyof Row) => sql`${sql.param(rows.map((row) => row[key]))}::text[]`;
  const ids = rows.map(({ id }) => id);
  const unlocked = db
    .select({ id: groups.id })
    .from(groups)
    .where(among(groups.id, ids))
    .for("no key update", rows.length > 1 ? { skipLocked: true } : {});
  const updated = await db
    .update(groups)
    .set({
      thumbnails: sql`fresh.thumbnails::json`,
      changedAt: sql`greatest(${groups.changedAt}, fresh.changed_at::timestamptz)`,
    })
    .from(
      sql`unnest(${column("id")}, ${column("thumbnails")}, ${column("changedAt")}) fresh(id, thumbnails, changed_at)`,
    )
    .where(and(eq(groups.id, sql`fresh.id`), inArray(groups.id, unlocked)))
    .returning({ id: groups.id });
  return new Set(updated.map(({ id }) => id));
}
