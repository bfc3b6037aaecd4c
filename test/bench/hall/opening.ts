// A draft goes live while the whole class has its pages open.
import { figure, milliseconds, type Row } from "../measure.ts";
import { goLive, planLesson } from "./course.ts";
import type { Hall } from "./hall.ts";
import { during, timed } from "./pace.ts";

export async function measureOpening(hall: Hall, mode: "alone" | "random"): Promise<Row[]> {
  const lesson = await planLesson(hall.teacher, hall.roster.classId, mode);
  await hall.showDashboard(lesson);
  const pages = await hall.seatAll();
  async function probe(): Promise<{ status: number; ms: number }> {
    const start = performance.now();
    const response = await fetch(`${hall.server.url}/api/ready`);
    await response.arrayBuffer();
    return { status: response.status, ms: performance.now() - start };
  }
  let [callMs, allMs] = [0, 0];
  let probes: Awaited<ReturnType<typeof probe>>[] = [];
  const { statements, rows, cpuMs } = await hall.costOf(async () => {
    const opening = Promise.all([
      timed(() => goLive(hall.teacher, lesson)),
      timed(() => Promise.all(pages.map((page) => page.atWork(lesson.lessonId)))),
    ]);
    [[callMs, allMs], probes] = await Promise.all([opening, during(opening, 50, probe)]);
  });
  const ready = probes.filter(({ status }) => status === 200).length;
  return [
    { work: "The instructor's wait", ours: milliseconds(callMs), target: "300 ms", met: callMs <= 300 },
    {
      work: "/api/ready meanwhile",
      ours: `200 in ${ready} of ${probes.length}, the slowest in ${milliseconds(Math.max(...probes.map(({ ms }) => ms)))}`,
      target: "always 200",
      met: ready === probes.length,
    },
    { work: "Until all 300 have their documents", ours: milliseconds(allMs) },
    {
      work: "In all, with those 300 connections",
      ours: `${figure(statements)} statements, ${figure(rows)} rows read, ${milliseconds(cpuMs)} of CPU`,
    },
  ];
}
