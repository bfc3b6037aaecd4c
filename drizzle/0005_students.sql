CREATE TABLE "class_claims" (
	"id" text PRIMARY KEY NOT NULL,
	"class_id" text NOT NULL,
	"user_id" text NOT NULL,
	"student_id" text NOT NULL,
	"number" integer NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "lesson_kept_work" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "lesson_kept_work_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"group_id" text NOT NULL,
	"student_id" text NOT NULL,
	"reason" text NOT NULL,
	"answers" json NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "class_student_users" (
	"class_id" text NOT NULL,
	"user_id" text NOT NULL,
	"student_id" text NOT NULL,
	CONSTRAINT "class_student_users_user_id_class_id_pk" PRIMARY KEY("user_id","class_id")
);
--> statement-breakpoint
ALTER TABLE "class_students" DROP CONSTRAINT "class_students_user_id_users_id_fk";
--> statement-breakpoint
DROP INDEX "class_students_by_user";--> statement-breakpoint
DROP INDEX "class_students_by_class";--> statement-breakpoint
ALTER TABLE "lesson_attempt_members" ADD COLUMN "is_repeat" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "lesson_attempts" ADD COLUMN "digest" text;--> statement-breakpoint
UPDATE "lesson_attempts" SET "digest" = encode(sha256(convert_to("answer"::text, 'UTF8')), 'hex');--> statement-breakpoint
ALTER TABLE "lesson_attempts" ALTER COLUMN "digest" SET NOT NULL;--> statement-breakpoint
ALTER TABLE "lessons" ADD COLUMN "timer_left_ms" integer;--> statement-breakpoint
ALTER TABLE "lesson_seats" ADD COLUMN "hand_item_id" text;--> statement-breakpoint
ALTER TABLE "class_students" ADD COLUMN "personal_code" text;--> statement-breakpoint
ALTER TABLE "class_claims" ADD CONSTRAINT "class_claims_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "class_claims" ADD CONSTRAINT "class_claims_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "class_claims" ADD CONSTRAINT "class_claims_student_id_class_students_id_fk" FOREIGN KEY ("student_id") REFERENCES "public"."class_students"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_kept_work" ADD CONSTRAINT "lesson_kept_work_group_id_lesson_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."lesson_groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_kept_work" ADD CONSTRAINT "lesson_kept_work_student_id_class_students_id_fk" FOREIGN KEY ("student_id") REFERENCES "public"."class_students"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "class_student_users" ADD CONSTRAINT "class_student_users_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "class_student_users" ADD CONSTRAINT "class_student_users_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "class_student_users" ADD CONSTRAINT "class_student_users_student_id_class_students_id_fk" FOREIGN KEY ("student_id") REFERENCES "public"."class_students"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE UNIQUE INDEX "class_claims_by_user" ON "class_claims" USING btree ("user_id","student_id");--> statement-breakpoint
CREATE INDEX "class_claims_by_class" ON "class_claims" USING btree ("class_id");--> statement-breakpoint
CREATE INDEX "lesson_kept_work_by_group" ON "lesson_kept_work" USING btree ("group_id");--> statement-breakpoint
CREATE INDEX "lesson_kept_work_by_student" ON "lesson_kept_work" USING btree ("student_id");--> statement-breakpoint
CREATE INDEX "class_student_users_by_student" ON "class_student_users" USING btree ("student_id");--> statement-breakpoint
CREATE INDEX "class_student_users_by_class" ON "class_student_users" USING btree ("class_id");--> statement-breakpoint
CREATE INDEX "class_students_by_class" ON "class_students" USING btree ("class_id");--> statement-breakpoint
INSERT INTO "class_student_users" ("class_id", "user_id", "student_id") SELECT "class_id", "user_id", "id" FROM "class_students";--> statement-breakpoint
ALTER TABLE "class_students" DROP COLUMN "user_id";--> statement-breakpoint
ALTER TABLE "class_students" ADD CONSTRAINT "class_students_personal_code_unique" UNIQUE("personal_code");