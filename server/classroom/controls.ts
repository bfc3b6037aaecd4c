// What steers a room, apart from pausing and polls.
import { announce, type Lesson, type Services } from "./changes.ts";
import { stageSheet } from "./documents.ts";
import { requireGroup } from "./grouping.ts";
import { updateSeats } from "./groups.ts";
import { requireExercise, requireItem } from "./lesson-view.ts";
import { updateLesson } from "./lessons.ts";
import type { Spotlight } from "./views.ts";

export async function pace(services: Services, lesson: Lesson, itemId: string | null): Promise<void> {
  if (itemId) await requireItem(services.db, lesson.id, itemId);
  await updateLesson(services, lesson, { pacedTo: itemId });
}

export async function present(services: Services, lesson: Lesson, sheetId: string | null): Promise<void> {
  if (sheetId) (await services.sync.rooms.open(lesson.stageId)).read((stage) => stageSheet(stage, sheetId));
  await updateLesson(services, lesson, { presenting: sheetId });
}

export async function setSpotlight(services: Services, lesson: Lesson, spotlight: Spotlight | null): Promise<void> {
  if (spotlight) await requireExercise(services.db, lesson.id, spotlight.itemId);
  for (const groupId of spotlight?.groupIds ?? []) await requireGroup(services.db, lesson.id, groupId);
  await updateLesson(services, lesson, { spotlight });
}

export async function setHand(
  { db, sync }: Services,
  lesson: Lesson,
  studentId: string,
  raised: boolean,
): Promise<void> {
  await updateSeats(db, lesson.id, [studentId], { handRaisedAt: raised ? new Date() : null });
  announce(sync.news, lesson.classId, { parts: ["people"], students: [studentId] });
}
