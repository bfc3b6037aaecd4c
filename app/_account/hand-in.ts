// Edits that this browser holds for a group's workspace, and can no longer send through its socket.
import { toBase64 } from "lib0/buffer";
import type { Desk } from "../../server/classroom/views.ts";
import { api, statusOf } from "../_client/api.ts";
import { forgetName } from "../_client/identity.ts";
import { dropLocalCopy, unsentCopies } from "../_client/local-copy.ts";
import { readLocalCopy } from "../_client/unsent.ts";
import { place } from "./class-place.ts";

/** Puts them among the student's earlier answers. Gives the desks at which the server lacked something. */
async function handIn(classId: string, desks: Desk[]): Promise<Desk[]> {
  const unsent = await unsentCopies(desks.map(({ workspaceId }) => workspaceId));
  const kept: Desk[] = [];
  for (const desk of desks.filter(({ workspaceId }) => unsent.includes(workspaceId))) {
    const { workspaceId } = desk;
    const copy = await readLocalCopy(workspaceId);
    if (!copy) continue;
    const { itemIds } = await api.student.keepUnsent.mutate({ classId, workspaceId, base64: toBase64(copy.update) });
    await copy.markDelivered();
    if (itemIds.length > 0) kept.push(desk);
  }
  return kept;
}

/** For groups that the student has left and lessons that have ended. `inUse` is a workspace that sends its own edits. */
export async function handInLateEdits(classId: string, inUse: string | undefined): Promise<Desk[]> {
  if ((await unsentCopies()).every((id) => id === inUse)) return [];
  const desks = await api.student.desks.query({ classId });
  return handIn(
    classId,
    desks.filter(({ isOpen }) => !isOpen),
  );
}

/** This browser stops being the student, and keeps none of their answers for the next person to send or to see. */
export async function leaveClass(classId: string): Promise<void> {
  const desks = await api.student.desks.query({ classId }).catch((error: unknown) => {
    // It has left already, in another tab.
    if ([401, 403, 404].includes(statusOf(error) ?? 0)) return [];
    throw error;
  });
  await handIn(classId, desks);
  await api.student.leave.mutate({ classId });
  const ids = desks.map(({ workspaceId }) => workspaceId);
  const unread = await unsentCopies(ids);
  await Promise.all(ids.filter((id) => !unread.includes(id)).map(dropLocalCopy));
  forgetName();
  place.set({});
}
