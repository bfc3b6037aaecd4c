import { GUEST_NAME } from "../accounts/fields.ts";
import type { PresenceEntry } from "./protocol.ts";

const MAX_NAME_LENGTH = 80;

/** Text that any database column takes: short, and without control characters or halves of surrogate pairs. */
export const printable = (text: string, longest: number): string =>
  text
    .slice(0, longest)
    .replace(/[\p{Cc}\p{Cs}]/gu, "")
    .trim();

/** An account's name, or else the name that a guest shows to the others. */
export function authorName(account: { name: string } | null, presence: PresenceEntry | undefined): string | null {
  const shown = (): unknown => presence && JSON.parse(Buffer.from(presence.state).toString())?.user?.name;
  const name = account && account.name !== GUEST_NAME ? account.name : shown();
  return (typeof name === "string" && printable(name, MAX_NAME_LENGTH)) || null;
}
