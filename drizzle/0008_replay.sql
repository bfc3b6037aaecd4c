CREATE TABLE "workspace_take_parts" (
	"workspace_id" text NOT NULL,
	"take" integer NOT NULL,
	"part" integer NOT NULL,
	"started_at" timestamp with time zone NOT NULL,
	"data" "bytea" NOT NULL,
	CONSTRAINT "workspace_take_parts_workspace_id_take_part_pk" PRIMARY KEY("workspace_id","take","part")
);
--> statement-breakpoint
ALTER TABLE "workspace_take_parts" ADD CONSTRAINT "workspace_take_parts_workspace_id_workspaces_id_fk" FOREIGN KEY ("workspace_id") REFERENCES "public"."workspaces"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "workspace_take_parts_by_age" ON "workspace_take_parts" USING btree ("started_at");