// After a change here, `npm run db:generate` writes the migration into drizzle/.
import { bigint, customType, index, pgTable, text, timestamp } from "drizzle-orm/pg-core";

const bytes = customType<{ data: Uint8Array }>({ dataType: () => "bytea" });
const createdAt = () => timestamp("created_at", { withTimezone: true }).notNull().defaultNow();

export const workspaces = pgTable("workspaces", {
  id: text("id").primaryKey(),
  createdAt: createdAt(),
});

const workspaceId = () =>
  text("workspace_id")
    .notNull()
    .references(() => workspaces.id, { onDelete: "cascade" });

/** A link's token is kept as it is, not hashed, because an editor is shown the view link to pass on. */
export const workspaceLinks = pgTable(
  "workspace_links",
  {
    token: text("token").primaryKey(),
    workspaceId: workspaceId(),
    role: text("role", { enum: ["editor", "viewer"] }).notNull(),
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
