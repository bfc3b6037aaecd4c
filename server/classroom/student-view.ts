// All that a student's page is told. It holds nothing of another group's work.
import type { Lesson } from "./changes.ts";
import type { Feed } from "./feed.ts";
import type { Standing } from "./grades.ts";
import type { Seated } from "./groups.ts";
import { summaryOf } from "./lesson-view.ts";
import { pollView } from "./polls.ts";
import { lessonViewOf, peopleOf, planOf, standingsOf, teamName, type People } from "./shared-state.ts";
import { verdictsOf } from "./verdicts.ts";
import type { LessonView, Person, Progress, StudentLesson, StudentView } from "./views.ts";

const personOf = ({ id, name }: Person): Person => ({ id, name });

function placeOf(lesson: Lesson, { teams }: People, { groupId }: Seated): Pick<StudentLesson, "group" | "choices"> {
  const own = groupId && teams.get(groupId);
  if (own) return { group: { ...own, name: teamName(lesson, own), members: own.members.map(personOf) }, choices: [] };
  const open = lesson.groupMode === "chosen" ? [...teams.values()].filter(({ members }) => members.length > 0) : [];
  return {
    group: null,
    choices: open.map(({ id, name, members }) => ({
      id,
      name,
      members: members.map((member) => member.name),
      isFull: members.length >= lesson.groupSize,
    })),
  };
}

/** One for each open page. */
export class StudentPage {
  readonly #studentId: string;
  readonly #lessonId: string | undefined;

  constructor(studentId: string, lessonId?: string) {
    this.#studentId = studentId;
    this.#lessonId = lessonId;
  }

  /** Null once the student is no longer in the class. */
  async view(feed: Feed): Promise<Omit<StudentView, "now"> | null> {
    const plan = await planOf(feed);
    if (!plan) return null;
    const visible = plan.lessons.filter(({ status }) => status !== "draft");
    const lesson = this.#lessonId
      ? visible.find(({ id }) => id === this.#lessonId)
      : (visible.find(({ status }) => status === "live") ?? visible.findLast(({ status }) => status === "homework"));
    const people = await peopleOf(feed, lesson?.id);
    const me = people.students.get(this.#studentId);
    if (!me) return null;
    const frame = { class: personOf(plan.class), me: personOf(me), lessons: visible.map(summaryOf) };
    if (!lesson) return { ...frame, lesson: null };
    const view = await lessonViewOf(feed, plan, lesson);
    const { poll } = lesson;
    return {
      ...frame,
      lesson: {
        ...view,
        ...placeOf(lesson, people, me),
        progress: await this.#progress(feed, view),
        handRaised: me.handRaisedAt !== null,
        poll: poll && { ...pollView(poll, poll.phase === "voting" ? null : people.tally), vote: me.vote },
      },
    };
  }

  async #progress(feed: Feed, { id, items, status, maxAttempts }: LessonView): Promise<Record<string, Progress>> {
    const standingOf = await standingsOf(feed, id);
    const standings = items
      .filter(({ kind }) => kind === "exercise")
      .map((item) => [item.id, standingOf(this.#studentId, item.id)] as const);
    const verdicts = await verdictsOf(
      feed,
      standings.map(([, { lastAttemptId }]) => lastAttemptId),
    );
    const progressOf = (standing: Standing): Progress => ({
      solved: standing.correct === true,
      override: standing.override,
      attempts: standing.attempts,
      attemptsLeft:
        status === "homework" && maxAttempts !== null ? Math.max(0, maxAttempts - standing.homeworkAttempts) : null,
      last: verdicts.get(standing.lastAttemptId) ?? null,
    });
    return Object.fromEntries(standings.map(([itemId, standing]) => [itemId, progressOf(standing)]));
  }
}
