// Stores groups' thumbnails. A statement for each group would cost the database more than all the class's edits do, so
// those that come within a moment share one.
import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { and, eq, inArray, sql } from "drizzle-orm";
import type * as Y from "yjs";
import { among, type Database } from "../db/database.ts";
import { groups } from "../db/schema/classroom.ts";
import { gather } from "./changes.ts";
import { thumbnailsOf } from "./documents.ts";
import { itemsOf, tasksOf } from "./lesson-view.ts";
import { CLASSROOM } from "./limits.ts";

export type Work = { groupId: string; lessonId: string; doc: Y.Doc; changedAt: Date };
type Row = { id: string; thumbnails: string; changedAt: string };

const gathering = new WeakMap<Database, { works: Map<string, Work>; stored: Promise<void> }>();

/** Resolves when the work, as it is a moment from now, is stored. */
export function storeThumbnails(db: Database, work: Work): Promise<void> {
  if (!gathering.has(db)) {
    const works = new Map<string, Work>();
    const stored = sleep(CLASSROOM.thumbnailBatchMs).then(() => {
      gathering.delete(db);
      return store(db, works.values());
    });
    gathering.set(db, { works, stored });
  }
  const { works, stored } = gathering.get(db)!;
  works.set(work.groupId, work);
  return stored;
}

async function store(db: Database, works: Iterable<Work>): Promise<void> {
  for (const [lessonId, ofLesson] of gather(works, (work) => work.lessonId)) {
    // Read each time: an exercise that is answered in fields is added without any change to the document.
    const tasks = tasksOf(await itemsOf(db, lessonId));
    const rows: Row[] = [];
    for (const { groupId, doc, changedAt } of ofLesson) {
      const thumbnails = JSON.stringify(thumbnailsOf(doc, tasks));
      rows.push({ id: groupId, thumbnails, changedAt: changedAt.toISOString() });
      // Edits are relayed in between.
      await setImmediate();
    }
    const done = await update(db, rows);
    if (rows.length > 1) for (const row of rows) if (!done.has(row.id)) await update(db, [row]);
  }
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
