import { eq } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { lessons } from "../db/schema/classroom.ts";
import { announce, changeLesson, PLAN, type Change, type Lesson, type Services } from "./changes.ts";
import { shownSheets } from "./stage.ts";

type Values = Partial<Lesson> | void;

/** Changes what a lesson puts on its screens. `change` gets the lesson as it is in its turn, and gives its new values. */
export async function steer(
  { db, sync }: Services,
  target: Lesson,
  change: (lesson: Lesson, tx: Database) => Values | Promise<Values>,
  announced: Change = PLAN,
): Promise<void> {
  const { id, classId, stageId } = target;
  const hidesSheet = await changeLesson(db, target, async (tx, lesson) => {
    const before = await shownSheets(tx, stageId);
    const values = await change(lesson, tx);
    if (values) await tx.update(lessons).set(values).where(eq(lessons.id, id));
    const after = await shownSheets(tx, stageId);
    return before.some((sheetId) => !after.includes(sheetId));
  });
  announce(sync.pubsub, classId, announced);
  if (hidesSheet) await sync.recheck({ workspaceId: stageId });
}
