// The sync suite's class and small calls, here with a real dashboard and a database that may hold a term.
import type { Row } from "../measure.ts";
import { measureSmallCalls } from "../sync/calls.ts";
import { measureClassTyping } from "../sync/class-typing.ts";
import type { Group } from "../sync/lesson.ts";
import { check, classAtWork } from "./checking.ts";
import type { Hall } from "./hall.ts";

export async function measureTyping(hall: Hall): Promise<Row[]> {
  const { lesson, pages } = await classAtWork(hall);
  const groups = new Map<string, Group>();
  let checks = 0;
  for (const page of pages) {
    const { workspaceId } = page.view!.lesson!.group!;
    const group: Group = groups.get(workspaceId) ?? {
      workspaceId,
      cookies: [],
      check: () => check(page, lesson, 0, checks++),
    };
    groups.set(workspaceId, group).get(workspaceId)!.cookies.push(page.browser.cookie);
    page.leaveDocument();
  }
  await hall.settle();
  return measureClassTyping(hall.server, [...groups.values()]);
}

export async function measureCalls(hall: Hall): Promise<Row[]> {
  await classAtWork(hall);
  await hall.settle();
  return measureSmallCalls(hall.server.url, hall.teacher.cookie);
}
