import { bigint, index, integer, json, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { bytes, createdAt, moment } from "./columns.ts";
import { workspaceId } from "./workspaces.ts";

/** Someone changed a sheet. `author` is null if they gave no name. */
export type Credit = { author: string | null; sheetId: string; title: string };

/** `content` is a snapshot as gzipped JSON, and `digest` tells whether another is the same. */
export const versions = pgTable(
  "workspace_versions",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    workspaceId: workspaceId(),
    name: text("name"),
    credits: json("credits").$type<Credit[]>().notNull(),
    digest: text("digest").notNull(),
    content: bytes("content").notNull(),
    createdAt: createdAt(),
  },
  (table) => [index("workspace_versions_by_workspace").on(table.workspaceId, table.id)],
);

/** The credits that a workspace's next version will take over. */
export const pendingCredits = pgTable(
  "workspace_pending_credits",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    workspaceId: workspaceId(),
    author: text("author"),
    sheetId: text("sheet_id").notNull(),
    title: text("title").notNull(),
  },
  (table) => [index("workspace_pending_credits_by_workspace").on(table.workspaceId)],
);

/** Replay's record. A take's parts, from 0, are what `TakeWriter` wrote. `take` is random, and `startedAt` is the take's. */
export const takeParts = pgTable(
  "workspace_take_parts",
  {
    workspaceId: workspaceId(),
    take: integer("take").notNull(),
    part: integer("part").notNull(),
    startedAt: moment("started_at").notNull(),
    data: bytes("data").notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.workspaceId, table.take, table.part] }),
    index("workspace_take_parts_by_age").on(table.startedAt),
  ],
);
