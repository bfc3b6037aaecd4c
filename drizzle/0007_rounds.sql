ALTER TABLE "lesson_groups" ADD COLUMN "help" json;--> statement-breakpoint
ALTER TABLE "lesson_groups" ADD COLUMN "difference" json;--> statement-breakpoint
ALTER TABLE "lessons" ADD COLUMN "groups_of_present" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "lesson_seats" ADD COLUMN "came_at" timestamp with time zone;