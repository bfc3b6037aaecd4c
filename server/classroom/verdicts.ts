// A verdict never changes, so a class's feed reads each once for all of its pages.
import { upgradeVerdict } from "@stackroom/automata";
import { checkedOf, type Checked } from "@stackroom/document";
import { inArray } from "drizzle-orm";
import { attempts } from "../db/schema/classroom.ts";
import type { Feed } from "./feed.ts";

/** By attempt. `null` stands for no attempt, and finds nothing. */
export type Verdicts = ReadonlyMap<number | null, Checked>;

const known = new WeakMap<Feed, Map<number | null, Checked>>();

/** Gives at least the verdicts of these attempts. */
export async function verdictsOf(feed: Feed, attemptIds: (number | null)[]): Promise<Verdicts> {
  const verdicts = known.get(feed) ?? known.set(feed, new Map()).get(feed)!;
  const unread = [...new Set(attemptIds)].filter((id): id is number => id !== null && !verdicts.has(id));
  if (unread.length === 0) return verdicts;
  // A group's members all ask for the same at once.
  await feed.shared("grades", `verdicts/${unread.join()}`, async () => {
    const rows = await feed.db.select().from(attempts).where(inArray(attempts.id, unread));
    for (const { id, answer, verdict } of rows) verdicts.set(id, checkedOf(answer, upgradeVerdict(verdict)));
  });
  return verdicts;
}
