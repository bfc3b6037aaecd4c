// A class at work on a running server: a third type, and each group has an answer checked every half minute.
import type { ServerProcess } from "../../support/server-process.ts";
import { median, milliseconds, ratio, type Row } from "../measure.ts";
import type { Group } from "./lesson.ts";
import { seatIn } from "./servers.ts";
import { throughPeer } from "./sides.ts";
import { Table } from "./table.ts";
import { describeCpu, describeDelay, measureTyping, type Measures } from "./traffic.ts";

const [NTH, CHECK_MS, MAX_RATIO] = [3, 30_000, 2];

/** Adds a table for each group to `tables`, which the caller closes. */
export async function seatGroups(server: ServerProcess, groups: Group[], tables: Table[]): Promise<void> {
  for (const { workspaceId, cookies } of groups) {
    tables.push(new Table());
    await tables.at(-1)!.seat(cookies.map((cookie) => seatIn(server, workspaceId, { cookie })));
  }
}

export async function measureWork({ pid }: ServerProcess, groups: Group[], tables: Table[]): Promise<[Measures, Row]> {
  const checks: Promise<number>[] = [];
  const habits = groups.map(({ check }) => ({
    everyMs: CHECK_MS,
    act() {
      const start = performance.now();
      const timed = check().then(() => performance.now() - start);
      // Its failure is thrown below.
      timed.catch(() => {});
      checks.push(timed);
    },
  }));
  const measures = await measureTyping(pid, tables, NTH, habits);
  const wait = median(await Promise.all(checks));
  for (const table of tables) await table.acknowledged();
  return [measures, { work: "Wait for a verdict", ours: `${milliseconds(wait)} (median of ${checks.length})` }];
}

export const throughBetterPeer = (tables: Table[]): Promise<Measures | string> =>
  throughPeer("@y/websocket-server", tables, NTH);

export function compareTyping(ours: Measures, peer: Measures | string): Row[] {
  const row = (work: string, key: keyof Measures, describe: (measures: Measures) => string): Row => {
    if (typeof peer === "string") return { work, ours: describe(ours), peer };
    const [result, met] = [ratio(ours[key], peer[key]), ours[key] <= MAX_RATIO * peer[key]];
    return { work, ours: describe(ours), peer: describe(peer), result, target: `${MAX_RATIO}×`, met };
  };
  return [row("p99, beside @y/websocket-server", "p99", describeDelay), row("CPU", "cpu", describeCpu)];
}

/** The groups of a live lesson type in a grammar, and then do so through the peer. */
export async function measureClassTyping(server: ServerProcess, groups: Group[]): Promise<Row[]> {
  const tables: Table[] = [];
  const [ours, verdicts] = await seatGroups(server, groups, tables)
    .then(() => measureWork(server, groups, tables))
    .finally(() => tables.forEach((table) => table.close()));
  return [...compareTyping(ours, await throughBetterPeer(tables)), verdicts];
}
