import { bigint, index, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { userId } from "./accounts.ts";
import { bytes, createdAt, moment } from "./columns.ts";

/** The titles are copies from the document, so that a list loads no document. */
export const workspaces = pgTable("workspaces", {
  id: text("id").primaryKey(),
  title: text("title").notNull().default(""),
  sheetTitles: text("sheet_titles").array().notNull().default([]),
  createdAt: createdAt(),
  changedAt: moment("changed_at").notNull().defaultNow(),
  trashedAt: moment("trashed_at"),
});

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- Drizzle derives its types from this.
export const workspaceId = () =>
  text("workspace_id")
    .notNull()
    .references(() => workspaces.id, { onDelete: "cascade" });

/** A link's token is kept as it is, not hashed, because an editor is shown the view link to pass on. */
export const workspaceLinks = pgTable(
  "workspace_links",
  {
    token: text("token").primaryKey(),
    workspaceId: workspaceId(),
    role: text("role", { enum: ["editor", "commenter", "viewer"] }).notNull(),
    createdAt: createdAt(),
  },
  (table) => [index("workspace_links_by_workspace").on(table.workspaceId)],
);

/** A workspace's document is its Yjs updates, applied in any order. Rows are added and compacted, never changed. */
export const workspaceUpdates = pgTable(
  "workspace_updates",
  {
    id: bigint("id", { mode: "number" }).primaryKey().generatedAlwaysAsIdentity(),
    workspaceId: workspaceId(),
    data: bytes("data").notNull(),
    createdAt: createdAt(),
  },
  (table) => [index("workspace_updates_by_workspace").on(table.workspaceId, table.id)],
);

/** A person's two ways into a workspace: a role that an owner gave, and a link that they opened, while it lasts. */
export const workspaceMembers = pgTable(
  "workspace_members",
  {
    workspaceId: workspaceId(),
    userId: userId(),
    role: text("role", { enum: ["owner", "editor", "commenter", "viewer"] }),
    linkToken: text("link_token").references(() => workspaceLinks.token, { onDelete: "set null" }),
    createdAt: createdAt(),
  },
  (table) => [
    primaryKey({ columns: [table.workspaceId, table.userId] }),
    index("workspace_members_by_user").on(table.userId),
    index("workspace_members_by_link").on(table.linkToken),
  ],
);
