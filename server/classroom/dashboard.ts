import { sayMistake } from "@stackroom/automata";
import type { Thumbnail } from "@stackroom/document";
import type { Grade } from "@stackroom/operations";
import { eq } from "drizzle-orm";
import { groupAuthors, groups } from "../db/schema/classroom.ts";
import { storable } from "../db/text.ts";
import { gather } from "./changes.ts";
import { headerOf } from "./classes.ts";
import type { Feed } from "./feed.ts";
import { loadGroupGrades } from "./grades.ts";
import { lessonPolicy } from "./lesson-view.ts";
import { CLASSROOM } from "./limits.ts";
import { pollView } from "./polls.ts";
import { claimsOf, gradesOf, lessonViewOf, peopleOf, planOf, teamName } from "./shared-state.ts";
import { verdictsOf, type Verdicts } from "./verdicts.ts";
import type { Cell, Dashboard, DashboardGroup, DashboardStudent, Mistake, WorkStatus } from "./views.ts";

/** A group is right only when the gradebook says so of each member. Someone who came after its check is still working. */
function statusOf(members: Grade[], group: Grade, isBegun: boolean): WorkStatus {
  if (members.every(({ correct }) => correct)) return "right";
  // They may have been checked in the groups that they had before.
  if (members.every(({ correct }) => correct === false)) return "wrong";
  if (group.reason === "checked-wrong" || members.some(({ reason }) => reason === "marked-wrong")) return "wrong";
  return isBegun || group.reason !== "untried" ? "working" : "not-started";
}

/** One group in one exercise: its members' grades, in the order of `memberIds`, and that of its own attempts. */
type Graded = { memberIds: string[]; members: Grade[]; group: Grade };

function cellOf({ memberIds, members, group }: Graded, thumbnail: Thumbnail | null, verdicts: Verdicts): Cell {
  const status = statusOf(members, group, thumbnail !== null);
  const isByChecks = (status === "right" || status === "wrong") && members.every(({ override }) => override === null);
  const isOfThumbnail = ({ lastAttemptId }: Grade): boolean => {
    const last = verdicts.get(lastAttemptId);
    return last?.verdict.correct === (status === "right") && last.fingerprint === thumbnail?.fingerprint;
  };
  const isGroupWrong = status === "wrong" && group.reason === "checked-wrong";
  const mistakeCode = (isGroupWrong && verdicts.get(group.lastAttemptId)?.verdict.mistakeCode) || null;
  return {
    status,
    rightIds: memberIds.filter((_, i) => members[i]!.correct),
    hasChanged: isByChecks && thumbnail !== null && ![...members, group].some(isOfThumbnail),
    attempts: group.counted.length,
    checkedAt: null,
    sameMistakes: mistakeCode ? 1 : 0,
    // Said anew from its code, so that one mistake has one phrase, whichever release stored it.
    mistake: mistakeCode && storable(sayMistake(mistakeCode, Infinity)),
    mistakeCode,
    thumbnail,
  };
}

function mistakesIn(teams: DashboardGroup[], itemId: string): Mistake[] {
  return [...gather(teams, ({ cells }) => cells[itemId]!.mistake).values()].flatMap((alike) => {
    const { mistake, mistakeCode } = alike[0]!.cells[itemId]!;
    return mistake && mistakeCode ? [{ itemId, mistake, mistakeCode, groupIds: alike.map(({ id }) => id) }] : [];
  });
}

function presenceOf(onlineSince: number | undefined, changedAt: Date | undefined): DashboardStudent["presence"] {
  if (onlineSince === undefined) return "offline";
  return Date.now() - Math.max(onlineSince, changedAt?.getTime() ?? 0) > CLASSROOM.idleMs ? "idle" : "active";
}

const workOf = (feed: Feed, lessonId: string) =>
  feed.shared("work", lessonId, async () => {
    const rows = await feed.db.select().from(groups).where(eq(groups.lessonId, lessonId));
    return new Map<string | null, (typeof rows)[number]>(rows.map((row) => [row.id, row]));
  });

/** By group, everyone who has ever been in it. */
const authorsOf = (feed: Feed, lessonId: string) =>
  feed.shared("people", `authors/${lessonId}`, async () => {
    const rows = await feed.db
      .select({ groupId: groups.id, studentId: groupAuthors.studentId })
      .from(groupAuthors)
      .innerJoin(groups, eq(groups.id, groupAuthors.groupId))
      .where(eq(groups.lessonId, lessonId));
    return gather(rows, ({ groupId }) => groupId);
  });

/** Null once the lesson is deleted. */
export async function dashboardOf(
  feed: Feed,
  lessonId: string,
  joinOrigin: string | null,
): Promise<Omit<Dashboard, "now"> | null> {
  const plan = await planOf(feed);
  const lesson = plan?.lessons.find(({ id }) => id === lessonId);
  if (!plan || !lesson) return null;
  const [view, people, gradeFor, groupGradeFor, work, authors] = await Promise.all([
    lessonViewOf(feed, plan, lesson),
    peopleOf(feed, lessonId),
    gradesOf(feed, lessonId),
    feed.shared("grades", `groups/${lessonId}`, () => loadGroupGrades(feed.db, lessonId)),
    workOf(feed, lessonId),
    authorsOf(feed, lessonId),
  ]);
  const itemIds = view.items.filter(({ kind }) => kind === "exercise").map(({ id }) => id);
  const teams = [...people.teams.values()];
  const policy = lessonPolicy(lesson);
  const graded = teams
    .filter(({ members }) => members.length > 0)
    .map((team) => {
      const memberIds = team.members.map(({ id }) => id);
      const gradedIn = (itemId: string): Graded => ({
        memberIds,
        members: memberIds.map((id) => gradeFor(id, itemId, policy)),
        group: groupGradeFor(team.id, itemId, policy),
      });
      return { team, memberIds, exercises: itemIds.map(gradedIn) };
    });
  const lastAttempts: (number | null)[] = [];
  for (const { members, group } of graded.flatMap(({ exercises }) => exercises))
    lastAttempts.push(group.lastAttemptId, ...members.map(({ lastAttemptId }) => lastAttemptId));
  const verdicts = await verdictsOf(feed, lastAttempts);
  const present = graded.map(({ team, memberIds, exercises }): DashboardGroup => {
    const { id, workspaceId, difference } = team;
    const [changedAt, help] = [work.get(id)?.changedAt.getTime() ?? 0, work.get(id)?.help ?? null];
    const cell = (itemId: string, i: number): Cell =>
      cellOf(exercises[i]!, work.get(id)?.thumbnails[itemId] ?? null, verdicts);
    const cells = Object.fromEntries(itemIds.map((itemId, i) => [itemId, cell(itemId, i)]));
    return { id, name: teamName(lesson, team), workspaceId, memberIds, changedAt, help, difference, cells };
  });
  return {
    class: headerOf(plan.class, joinOrigin),
    lesson: view,
    students: [...people.students.values()].map(({ id, name, groupId, handRaisedAt, handItemId }) => ({
      id,
      name,
      groupId,
      presence: presenceOf(feed.onlineSince(id), work.get(groupId)?.changedAt),
      handRaisedAt: handRaisedAt?.getTime() ?? null,
      handItemId: handRaisedAt && handItemId,
    })),
    claims: (await claimsOf(feed)).map((claim) => ({ ...claim, isOnline: !!feed.onlineSince(claim.student.id) })),
    groups: present,
    formerGroups: teams
      .filter(({ id, members }) => members.length === 0 && Object.keys(work.get(id)?.thumbnails ?? {}).length > 0)
      .map(({ id, name, workspaceId }) => ({
        id,
        name,
        workspaceId,
        authors: (authors.get(id) ?? []).flatMap(({ studentId }) => people.students.get(studentId)?.name ?? []).sort(),
      })),
    mistakes: itemIds
      .flatMap((itemId) => mistakesIn(present, itemId))
      .sort((a, b) => b.groupIds.length - a.groupIds.length),
    spotlight: lesson.spotlight,
    poll: lesson.poll && pollView(lesson.poll, people.tally),
  };
}
