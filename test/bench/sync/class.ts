// Classes of 300 in groups of four, on a new server: their typing, and the memory that they take.
import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { TIMING } from "../../../server/limits.ts";
import type { ServerProcess } from "../../support/server-process.ts";
import { figure, milliseconds, type Row } from "../measure.ts";
import { compareTyping, measureWork, seatGroups, throughBetterPeer } from "./class-typing.ts";
import { openLesson, type Lesson } from "./lesson.ts";
import { HAS_PAGES, liveHeapMb, seatIn, startOurs } from "./servers.ts";
import { verifyAfterKill } from "./sides.ts";
import type { Table } from "./table.ts";
import { describeMemory, type Measures } from "./traffic.ts";
import { cpuMs, memoryMb } from "./usage.ts";

const [STUDENTS, MAX_MB] = [300, 600];
/** For the rooms to take their last versions and close. */
const CLOSING_MS = TIMING.idleRoomMs + 5_000;

const describeRest = async (server: ServerProcess): Promise<string> =>
  `${figure(await memoryMb(server.pid, "Pss"))} MB PSS, ${figure(await liveHeapMb(server))} MB live heap`;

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
    await seatGroups(server, groups, tables);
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
  const peer = await throughBetterPeer(tables);
  return [
    ...compareTyping(ours, peer),
    {
      work: `Memory with the workers, pages ${HAS_PAGES ? "on" : "off"}`,
      ours: describeMemory(ours),
      peer: typeof peer === "string" ? peer : describeMemory(peer),
      ...(scale === 1 && { target: `${MAX_MB} MB PSS`, met: ours.pss < MAX_MB }),
    },
    ...rows,
  ];
}
