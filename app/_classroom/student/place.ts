import { stored } from "../../_client/stored.ts";

/** Where a student is in a class. Without a lesson, they are in whichever is running. */
export type Place = { classId?: string; lessonId?: string; itemId?: string };

const asId = (found: unknown): string | undefined => (typeof found === "string" ? found : undefined);

export const place = stored("place", (found): Place => {
  const { classId, lessonId, itemId } = (found ?? {}) as Record<string, unknown>;
  return { classId: asId(classId), lessonId: asId(lessonId), itemId: asId(itemId) };
});
