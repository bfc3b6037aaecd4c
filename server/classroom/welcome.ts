// What happens when students open a lesson: it is noted that they came, and whoever was left out as absent gets a group.
import { sql } from "drizzle-orm";
import { ids } from "../db/database.ts";
import { announce, changeLesson, classBatches, type Lesson, type Services } from "./changes.ts";
import { placeStudents } from "./groups.ts";
import { isSeatedOnArrival } from "./seating.ts";

export type Comer = { studentId: string; needsGroup: boolean };

const batches = classBatches<Comer, null>();

export async function welcome({ db, sync }: Services, target: Lesson, comer: Comer): Promise<void> {
  await batches.add(target.id, comer, async (comers) => {
    const unseated = comers.filter(({ needsGroup }) => needsGroup).map(({ studentId }) => studentId);
    await changeLesson(db, target, async (tx, lesson) => {
      if (unseated.length > 0 && isSeatedOnArrival(lesson)) await placeStudents(tx, lesson, unseated);
      if (lesson.status !== "live") return;
      await tx.execute(sql`insert into lesson_seats (lesson_id, student_id, came_at)
        select ${lesson.id}, id, now() from class_students where id = any(${ids(comers.map(({ studentId }) => studentId))})
        on conflict (lesson_id, student_id) do update set came_at = excluded.came_at where lesson_seats.came_at is null`);
    });
    // Also of those whom another server has seated, since their pages here wait for it.
    if (unseated.length > 0)
      announce(sync.pubsub, target.classId, { parts: ["people"], students: unseated, lessonId: target.id });
    return comers.map(() => null);
  });
}
