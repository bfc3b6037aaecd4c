import type { PresenceEntry } from "./protocol.ts";

const LONGEST_NAME = 80;

/** Text that any database column takes: short, and without control characters or halves of surrogate pairs. */
export const printable = (text: string, longest: number): string =>
  text
    .slice(0, longest)
    .replace(/[\p{Cc}\p{Cs}]/gu, "")
    .trim();

/** An account's name, or else the name that a guest shows to the others. */
export function authorName(account: { name: string; : boolean } | null, presence: PresenceEntry | undefined): string | null {
  const name: unknown = account && !account. ? account.name : (presence && JSON.parse(new TextDecoder().decode(presence.state))?.user?.name);
  return (typeof name === "string" && printable(name, LONGEST_NAME)) || null;
}
