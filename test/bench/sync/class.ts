// Classes of 300 in groups of four. A third type, and each group has an answer checked every half minute.
import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { TIMING } from "../../../server/limits.ts";
import type { ServerProcess } from "../../support/server-process.ts";
import { figure, median, milliseconds, ratio, type Row } from "../measure.ts";
import { openLesson, type Group, type Lesson } from "./lesson.ts";
import { HAS_PAGES, liveHeapMb, seatIn, startOurs } from "./servers.ts";
import { throughPeer, verifyAfterKill } from "./sides.ts";
import { Table } from "./table.ts";
import { describeCpu, describeDelay, describeMemory, measureTyping, type Measures } from "./traffic.ts";
import { cpuMs, memoryMb } from "./usage.ts";

const [STUDENTS, NTH, CHECK_MS, MAX_MB] = [300, 3, 30_000, 600];
/** For the rooms to take their last versions and close. */
const CLOSING_MS = TIMING.idleRoomMs + 5_000;

const describeRest = async (server: ServerProcess): Promise<string> =>
  `${figure(await memoryMb(server.pid, "Pss"))} MB PSS, ${figure(await liveHeapMb(server))} MB live heap`;

async function measureWork({ pid }: ServerProcess, groups: Group[], tables: Table[]): Promise<[Measures, Row]> {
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

async function throughOurs(classes: number, tables: Table[]): Promise<{ ours: Measures; rows: Row[] }> {
  const server = await startOurs();
  const pages = new AbortController();
  setMaxListeners(0, pages.signal);
  const leave = (): void => {
    pages.abort();
    for (const table of tables) table.close();
  };
  try {
    // Next loads a page when it is first asked for.
    if (HAS_PAGES) for (const path of ["/", "/join"]) await (await fetch(server.url + path)).text();
    const lessons: Lesson[] = [];
    const [base, cpuAtStart] = [await describeRest(server), await cpuMs(server.pid)];
    while (lessons.length < classes) lessons.push(await openLesson(server.url, STUDENTS, pages.signal));
    const groups = lessons.flatMap((lesson) => lesson.groups);
    for (const { workspaceId, cookies } of groups) {
      tables.push(new Table());
      await tables.at(-1)!.seat(cookies.map((cookie) => seatIn(server, workspaceId, { cookie })));
    }
    const joining = ((await cpuMs(server.pid)) - cpuAtStart) / (classes * STUDENTS);

    const [ours, verdicts] = await measureWork(server, groups, tables);
    for (const lesson of lessons) await lesson.dashboardIsCurrent();
    const busy = await describeRest(server);
    leave();
    await sleep(CLOSING_MS);
    const rows = [
      { work: "CPU for a student to join and connect", ours: milliseconds(joining) },
      verdicts,
      { work: "Memory before the class", ours: base },
      { work: "Memory with everyone there", ours: busy },
      { work: "Memory once the rooms have closed", ours: await describeRest(server) },
      await verifyAfterKill(server, tables, (next, index) => {
        const { workspaceId, cookies } = groups[index]!;
        return seatIn(next, workspaceId, { cookie: cookies[0] });
      }),
    ];
    return { ours, rows };
  } finally {
    leave();
    await server.dispose();
  }
}

export async function measureClass(scale: number): Promise<Row[]> {
  const tables: Table[] = [];
  const { ours, rows } = await throughOurs(scale, tables);
  const peer = await throughPeer("@y/websocket-server", tables, NTH);
  const beside = (describe: (measures: Measures) => string): Pick<Row, "ours" | "peer"> => ({
    ours: describe(ours),
    peer: typeof peer === "string" ? peer : describe(peer),
  });
  // On two cores, the thread that relays edits competes with the database's thread, the workers and these clients, and
  // spends about half of its longest stalls waiting for a core. Its own pauses are garbage collections, and the reading
  // of grammars for thumbnails.
  const delay =
    typeof peer === "string" ? {} : { result: ratio(ours.p99, peer.p99), target: "2×", met: ours.p99 <= 2 * peer.p99 };
  return [
    { work: "p99, beside @y/websocket-server", ...beside(describeDelay), ...delay },
    { work: "CPU", ...beside(describeCpu) },
    {
      work: `Memory with the workers, pages ${HAS_PAGES ? "on" : "off"}`,
      ...beside(describeMemory),
      ...(scale === 1 && { target: `${MAX_MB} MB PSS`, met: ours.pss < MAX_MB }),
    },
    ...rows,
  ];
}
