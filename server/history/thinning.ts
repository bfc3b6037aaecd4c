import { HISTORY } from "./limits.ts";

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

type Dated = { id: number; name: string | null; createdAt: Date };

/** The stretch of time from which one version is kept. The older the version, the longer the stretch. */
function stretchOf(time: number, now: number): string {
  const length =
    now - time < 2 * HOUR ? HOUR / 12 : now - time < 2 * DAY ? HOUR : now - time < 60 * DAY ? DAY : 7 * DAY;
  return `${length}/${Math.floor(time / length)}`;
}

/**
 * The ids to drop from versions that are given newest first. The first version, the named ones and the recent ones
 * stay, and of the rest the last of each stretch of time, up to a limit.
 */
export function thinOut(versions: Dated[], now: number): Set<number> {
  const automatic = versions.slice(0, -1).filter(({ name }) => name === null);
  const [dropped, stretches] = [new Set<number>(), new Set<string>()];
  for (const { id, createdAt } of automatic.slice(HISTORY.recentVersions)) {
    const stretch = stretchOf(createdAt.getTime(), now);
    if (stretches.has(stretch) || HISTORY.recentVersions + stretches.size >= HISTORY.automaticVersions) dropped.add(id);
    else stretches.add(stretch);
  }
  return dropped;
}
