import type { User } from "../accounts/auth.ts";

export const ACCESS_TOPIC = "sync/access";

export type Scope = { workspaceId: string } | { userId: string };

/** What one process tells the others about who may be connected, and as whom. */
export type AccessChange =
  | { type: "recheck"; scope: Scope }
  | { type: "replace"; userId: string; user: User }
  | { type: "discard"; workspaceId: string };

export type AccessEvent = AccessChange & { from: string };
