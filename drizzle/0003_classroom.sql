CREATE TABLE "lesson_attempt_members" (
	"attempt_id" bigint NOT NULL,
	"student_id" text NOT NULL,
	CONSTRAINT "lesson_attempt_members_attempt_id_student_id_pk" PRIMARY KEY("attempt_id","student_id")
);
--> statement-breakpoint
CREATE TABLE "lesson_attempts" (
	"id" bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY (sequence name "lesson_attempts_id_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"item_id" text NOT NULL,
	"group_id" text NOT NULL,
	"answer" json NOT NULL,
	"verdict" json NOT NULL,
	"correct" boolean NOT NULL,
	"mistake" text,
	"is_homework" boolean NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "classes" (
	"id" text PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"code" text NOT NULL,
	"locked" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "classes_code_unique" UNIQUE("code")
);
--> statement-breakpoint
CREATE TABLE "lesson_groups" (
	"id" text PRIMARY KEY NOT NULL,
	"lesson_id" text NOT NULL,
	"workspace_id" text NOT NULL,
	"name" text NOT NULL,
	"thumbnails" json NOT NULL,
	"changed_at" timestamp with time zone DEFAULT now() NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "lesson_groups_workspace_id_unique" UNIQUE("workspace_id")
);
--> statement-breakpoint
CREATE TABLE "class_instructors" (
	"class_id" text NOT NULL,
	"user_id" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "class_instructors_class_id_user_id_pk" PRIMARY KEY("class_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "lesson_items" (
	"id" text PRIMARY KEY NOT NULL,
	"lesson_id" text NOT NULL,
	"position" integer NOT NULL,
	"title" text NOT NULL,
	"exercise" json,
	"solution" json,
	"blank" "bytea",
	"released" boolean DEFAULT false NOT NULL,
	"sheet_id" text,
	"removed_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "lessons" (
	"id" text PRIMARY KEY NOT NULL,
	"class_id" text NOT NULL,
	"title" text NOT NULL,
	"status" text DEFAULT 'draft' NOT NULL,
	"stage_id" text NOT NULL,
	"group_mode" text DEFAULT 'alone' NOT NULL,
	"group_size" integer DEFAULT 3 NOT NULL,
	"due_at" timestamp with time zone,
	"max_attempts" integer,
	"paced_to" text,
	"paused" boolean DEFAULT false NOT NULL,
	"timer_ends_at" timestamp with time zone,
	"presenting" text,
	"spotlight" json,
	"poll" json,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "lessons_stage_id_unique" UNIQUE("stage_id")
);
--> statement-breakpoint
CREATE TABLE "lesson_overrides" (
	"item_id" text NOT NULL,
	"student_id" text NOT NULL,
	"correct" boolean NOT NULL,
	CONSTRAINT "lesson_overrides_item_id_student_id_pk" PRIMARY KEY("item_id","student_id")
);
--> statement-breakpoint
CREATE TABLE "own_exercises" (
	"id" text PRIMARY KEY NOT NULL,
	"user_id" text NOT NULL,
	"exercise" json NOT NULL,
	"changed_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "lesson_seats" (
	"lesson_id" text NOT NULL,
	"student_id" text NOT NULL,
	"group_id" text,
	"last_group_id" text,
	"hand_raised_at" timestamp with time zone,
	"vote" boolean,
	CONSTRAINT "lesson_seats_lesson_id_student_id_pk" PRIMARY KEY("lesson_id","student_id")
);
--> statement-breakpoint
CREATE TABLE "class_students" (
	"id" text PRIMARY KEY NOT NULL,
	"class_id" text NOT NULL,
	"user_id" text NOT NULL,
	"name" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"removed_at" timestamp with time zone
);
--> statement-breakpoint
ALTER TABLE "lesson_attempt_members" ADD CONSTRAINT "lesson_attempt_members_attempt_id_lesson_attempts_id_fk" FOREIGN KEY ("attempt_id") REFERENCES "public"."lesson_attempts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_attempt_members" ADD CONSTRAINT "lesson_attempt_members_student_id_class_students_id_fk" FOREIGN KEY ("student_id") REFERENCES "public"."class_students"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_attempts" ADD CONSTRAINT "lesson_attempts_item_id_lesson_items_id_fk" FOREIGN KEY ("item_id") REFERENCES "public"."lesson_items"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_attempts" ADD CONSTRAINT "lesson_attempts_group_id_lesson_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."lesson_groups"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_groups" ADD CONSTRAINT "lesson_groups_lesson_id_lessons_id_fk" FOREIGN KEY ("lesson_id") REFERENCES "public"."lessons"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_groups" ADD CONSTRAINT "lesson_groups_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "class_instructors" ADD CONSTRAINT "class_instructors_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "class_instructors" ADD CONSTRAINT "class_instructors_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_items" ADD CONSTRAINT "lesson_items_lesson_id_lessons_id_fk" FOREIGN KEY ("lesson_id") REFERENCES "public"."lessons"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lessons" ADD CONSTRAINT "lessons_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lessons" ADD CONSTRAINT "lessons_stage_id_workspaces_id_fk" FOREIGN KEY ("stage_id") REFERENCES "public"."workspaces"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_overrides" ADD CONSTRAINT "lesson_overrides_item_id_lesson_items_id_fk" FOREIGN KEY ("item_id") REFERENCES "public"."lesson_items"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_overrides" ADD CONSTRAINT "lesson_overrides_student_id_class_students_id_fk" FOREIGN KEY ("student_id") REFERENCES "public"."class_students"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "own_exercises" ADD CONSTRAINT "own_exercises_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_seats" ADD CONSTRAINT "lesson_seats_lesson_id_lessons_id_fk" FOREIGN KEY ("lesson_id") REFERENCES "public"."lessons"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_seats" ADD CONSTRAINT "lesson_seats_student_id_class_students_id_fk" FOREIGN KEY ("student_id") REFERENCES "public"."class_students"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_seats" ADD CONSTRAINT "lesson_seats_group_id_lesson_groups_id_fk" FOREIGN KEY ("group_id") REFERENCES "public"."lesson_groups"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "lesson_seats" ADD CONSTRAINT "lesson_seats_last_group_id_lesson_groups_id_fk" FOREIGN KEY ("last_group_id") REFERENCES "public"."lesson_groups"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "class_students" ADD CONSTRAINT "class_students_class_id_classes_id_fk" FOREIGN KEY ("class_id") REFERENCES "public"."classes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "class_students" ADD CONSTRAINT "class_students_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "lesson_attempt_members_by_student" ON "lesson_attempt_members" USING btree ("student_id");--> statement-breakpoint
CREATE INDEX "lesson_attempts_by_item" ON "lesson_attempts" USING btree ("item_id");--> statement-breakpoint
CREATE INDEX "lesson_groups_by_lesson" ON "lesson_groups" USING btree ("lesson_id");--> statement-breakpoint
CREATE INDEX "class_instructors_by_user" ON "class_instructors" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "lesson_items_by_lesson" ON "lesson_items" USING btree ("lesson_id");--> statement-breakpoint
CREATE INDEX "lessons_by_class" ON "lessons" USING btree ("class_id");--> statement-breakpoint
CREATE INDEX "own_exercises_by_user" ON "own_exercises" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "lesson_seats_by_group" ON "lesson_seats" USING btree ("group_id");--> statement-breakpoint
CREATE UNIQUE INDEX "class_students_by_class" ON "class_students" USING btree ("class_id","user_id");--> statement-breakpoint
CREATE INDEX "class_students_by_user" ON "class_students" USING btree ("user_id");