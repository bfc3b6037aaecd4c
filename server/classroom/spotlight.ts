import type { Lesson, Services } from "./changes.ts";
import { requireGroup } from "./grouping.ts";
import { requireExercise } from "./lesson-view.ts";
import { steer } from "./steer.ts";
import type { Spotlight } from "./views.ts";

export async function setSpotlight(services: Services, lesson: Lesson, spotlight: Spotlight | null): Promise<void> {
  if (spotlight) await requireExercise(services.db, lesson.id, spotlight.itemId);
  for (const groupId of spotlight?.groupIds ?? []) await requireGroup(services.db, lesson.id, groupId);
  await steer(services, lesson, () => ({ spotlight }));
}
