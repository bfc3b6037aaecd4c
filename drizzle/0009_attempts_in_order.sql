DROP INDEX "lesson_attempt_members_by_student";--> statement-breakpoint
DROP INDEX "lesson_attempts_by_item";--> statement-breakpoint
CREATE INDEX "lesson_attempt_members_by_student" ON "lesson_attempt_members" USING btree ("student_id","attempt_id");--> statement-breakpoint
CREATE INDEX "lesson_attempts_by_item" ON "lesson_attempts" USING btree ("item_id","id");