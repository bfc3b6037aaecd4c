// Why a workspace does not open. Only someone who has had access learns more than that it does not: those whom the
// trash alone keeps out, and those who show the receipt of an earlier opening. No record of a deleted one is needed.
import { createHmac } from "node:crypto";
import { eq } from "drizzle-orm";
import type { Database } from "../db/database.ts";
import { workspaces } from "../db/schema/workspaces.ts";
import { secretNamed } from "../db/secrets.ts";
import { isSameSecret } from "../runtime/tokens.ts";
import { ID, type AccessRule, type Credentials } from "./access.ts";

/** Proves that this user has opened this workspace. It opens nothing. */
export type Receipt = { userId: string; seal: string };

const MESSAGES = {
  ownTrash: "This workspace is in the trash. Restore it to open it.",
  trash: "This workspace is in the trash. Nobody can open it until an owner restores it.",
  deleted: "This workspace has been deleted for good.",
  sessionEnded: "Your session has ended. Sign in again, or open this workspace by its link.",
  withdrawn: "You no longer have access to this workspace. Ask whoever shared it with you.",
  unknown: "This link opens no workspace. Check that it is complete, sign in, or ask for a new link.",
};

export type ClosedReason = keyof typeof MESSAGES;

export class ClosedError extends Error {
  readonly reason: ClosedReason;

  constructor(reason: ClosedReason) {
    super(MESSAGES[reason]);
    this.reason = reason;
  }
}

export async function receiptFor(db: Database, workspaceId: string, userId: string): Promise<Receipt> {
  const key = await secretNamed(db, "auth");
  const signed = JSON.stringify(["opened", workspaceId, userId]);
  return { userId, seal: createHmac("sha256", key).update(signed).digest("base64url") };
}

/** For a caller whom `accessTo` has turned away. */
export async function whyClosed(
  { db, accessTo }: { db: Database; accessTo: AccessRule },
  id: string,
  caller: Credentials,
  shown?: Receipt,
): Promise<ClosedReason> {
  const inTrash = await accessTo(id, caller, { evenInTrash: true });
  if (inTrash) return inTrash.role === "owner" ? "ownTrash" : "trash";
  if (!shown || !ID.test(id)) return "unknown";
  if (!isSameSecret(shown.seal, (await receiptFor(db, id, shown.userId)).seal)) return "unknown";
  if ((await db.$count(workspaces, eq(workspaces.id, id))) === 0) return "deleted";
  const asBefore = await accessTo(id, { user: { id: shown.userId } }, { evenInTrash: true });
  return asBefore ? "sessionEnded" : "withdrawn";
}
