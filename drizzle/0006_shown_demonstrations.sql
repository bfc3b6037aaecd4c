-- Students keep the demonstrations of lessons that are over or set as homework, and those that are on their screens.
UPDATE "lesson_items" SET "released" = true
FROM "lessons"
WHERE "lessons"."id" = "lesson_items"."lesson_id" AND "sheet_id" IS NOT NULL
  AND ("status" IN ('homework', 'closed') OR "paced_to" = "lesson_items"."id" OR "presenting" = "sheet_id");
