CREATE TABLE "lesson_group_authors" (
	"group_id" text NOT NULL,
	"student_id" text NOT NULL,
	CONSTRAINT "lesson_group_authors_group_id_student_id_pk" PRIMARY KEY("group_id","student_id")
);
--> statement-breakpoint
ALTER TABLE "lesson_group_authors" ADD CONSTRAINT "lesson_group_authors_group_id_lesson_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."lesson_groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_group_authors" ADD CONSTRAINT "lesson_group_authors_student_id_class_students_id_fk" FOREIGN KEY ("student_id") REFERENCES "public"."class_students"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "lesson_group_authors_by_student" ON "lesson_group_authors" USING btree ("student_id");--> statement-breakpoint
CREATE INDEX "lesson_attempts_by_group" ON "lesson_attempts" USING btree ("group_id");--> statement-breakpoint
CREATE INDEX "lesson_overrides_by_student" ON "lesson_overrides" USING btree ("student_id");--> statement-breakpoint
CREATE INDEX "lesson_seats_by_last_group" ON "lesson_seats" USING btree ("last_group_id");--> statement-breakpoint
CREATE INDEX "lesson_seats_by_student" ON "lesson_seats" USING btree ("student_id");--> statement-breakpoint
INSERT INTO "lesson_group_authors" ("group_id", "student_id")
SELECT "last_group_id", "student_id" FROM "lesson_seats" WHERE "last_group_id" IS NOT NULL
UNION
SELECT "group_id", "student_id" FROM "lesson_attempts" JOIN "lesson_attempt_members" ON "attempt_id" = "id";--> statement-breakpoint
-- The workspaces of deleted lessons: in the trash, with nobody who could take them out.
DELETE FROM "workspaces" WHERE "trashed_at" IS NOT NULL AND "id" NOT IN (SELECT "workspace_id" FROM "workspace_members");
