import { stored } from "../_client/stored.ts";

/** Where a student is in a class. Without a lesson, they are in whichever is running. `wasOver`: when they chose it. */
export type Place = { classId?: string; lessonId?: string; itemId?: string; wasOver?: boolean };

const asId = (found: unknown): string | undefined => (typeof found === "string" ? found : undefined);

export const place = stored("place", (found): Place => {
  const { classId, lessonId, itemId, wasOver } = (found ?? {}) as Record<string, unknown>;
  return { classId: asId(classId), lessonId: asId(lessonId), itemId: asId(itemId), wasOver: wasOver === true };
});
