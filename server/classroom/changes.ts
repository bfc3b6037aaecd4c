// What the classroom's services share: how they take turns, and how they tell the open pages.
import { randomBytes } from "node:crypto";
import { InputError, LimitError } from "@stackroom/automata";
import { eq } from "drizzle-orm";
import type { ComputePool } from "../compute/pool.ts";
import type { Database } from "../db/database.ts";
import { outageOf } from "../db/outage.ts";
import { classes, lessons } from "../db/schema/classroom.ts";
import type { SyncEndpoint } from "../sync/endpoint.ts";
import type { PubSub } from "../pubsub/pubsub.ts";
import { Batches } from "../runtime/batch.ts";
import { CLASSROOM } from "./limits.ts";

export type Services = { db: Database; pool: ComputePool; sync: SyncEndpoint };
export type Lesson = typeof lessons.$inferSelect;

/** A class's state is read in these parts, so that a change to one costs no reading of the others. */
export const PARTS = ["plan", "people", "grades", "work", "claims"] as const;
export type Part = (typeof PARTS)[number];

/**
 * The parts have changed for these students and groups, in one lesson or in any. With nobody named, or with "all",
 * the parts are read again whole.
 */
export type Change = { parts: readonly Part[]; students: "all" | string[]; groups?: string[]; lessonId?: string };

export const isNarrow = ({ students, groups }: Change): boolean =>
  students !== "all" && (students.length > 0 || groups !== undefined);

export const PLAN: Change = { parts: ["plan"], students: "all" };
export const EVERYTHING: Change = { parts: PARTS, students: "all" };

export const classTopic = (classId: string): string => `class/${classId}`;

/** Call it after the change is committed. */
export const announce = (pubsub: PubSub, classId: string, change: Change): void =>
  pubsub.publish(classTopic(classId), change);

export const newId = (): string => randomBytes(8).toString("hex");

/** For each class that has changes waiting in this process, the end of the last. */
const queues = new Map<string, Promise<unknown>>();

/** A hall that joins at once would otherwise fill the pool with connections that wait for one lock, and hold up saving. */
function inTurn<Result>(classId: string, work: () => Promise<Result>): Promise<Result> {
  const result = (queues.get(classId) ?? Promise.resolve()).then(work);
  const end: Promise<unknown> = Promise.allSettled([result]).then(
    () => queues.get(classId) === end && queues.delete(classId),
  );
  queues.set(classId, end);
  return result;
}

/** A transaction that no other change to the class runs beside, in any process. Never call it within another. */
export function changeClass<Result>(
  db: Database,
  classId: string,
  change: (tx: Database, found: typeof classes.$inferSelect) => Promise<Result>,
): Promise<Result> {
  return inTurn(classId, () =>
    db.transaction(async (tx) => {
      const [found] = await tx.select().from(classes).where(eq(classes.id, classId)).for("no key update");
      if (!found) throw new InputError("This class has been deleted.");
      return change(tx, found);
    }),
  );
}

/** As `changeClass`, with the lesson as it is once the turn has come. */
export function changeLesson<Result>(
  db: Database,
  { id, classId }: Lesson,
  change: (tx: Database, lesson: Lesson) => Promise<Result>,
): Promise<Result> {
  return changeClass(db, classId, async (tx) => {
    const [lesson] = await tx.select().from(lessons).where(eq(lessons.id, id));
    if (!lesson) throw new InputError("This lesson has been deleted.");
    return change(tx, lesson);
  });
}

/** For changes that a hall asks for at once, and that can share a turn. */
export const classBatches = <Item, Result>(): Batches<Item, Result> =>
  new Batches(CLASSROOM.batch, (error) => error instanceof InputError || outageOf(error));

/** `what` follows the number: "students in a class". */
export const noRoom = (limit: number, what: string): LimitError =>
  new LimitError(`The limit is ${limit} ${what}.`, limit);

export function requireRoom(count: number, limit: number, what: string): void {
  if (count >= limit) throw noRoom(limit, what);
}

/** The values in lists by their key, each in its order. */
export function gather<Value, Key>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const lists = new Map<Key, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    (lists.get(key) ?? lists.set(key, []).get(key)!).push(value);
  }
  return lists;
}

const collator = new Intl.Collator("en", { numeric: true });

/** "Group 2" comes before "Group 10". */
export const byName = (a: { name: string }, b: { name: string }): number => collator.compare(a.name, b.name);
