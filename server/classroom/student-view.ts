// All that a student's page is told. It holds nothing of another group's work.
import { isLate, type Grade } from "@stackroom/operations";
import type { Lesson } from "./changes.ts";
import type { Feed } from "./feed.ts";
import { gradeView } from "./grades.ts";
import type { Seated } from "./groups.ts";
import { lessonPolicy, personOf, summaryOf } from "./lesson-view.ts";
import { pollView } from "./polls.ts";
import {
  claimsOf,
  earlierWorkOf,
  gradesOf,
  lessonViewOf,
  peopleOf,
  planOf,
  teamName,
  type People,
} from "./shared-state.ts";
import { verdictsOf } from "./verdicts.ts";
import type { Item, Person, Progress, StudentLesson, StudentView } from "./views.ts";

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
  #chosenId: string | undefined;

  constructor(studentId: string, lessonId?: string) {
    this.#studentId = studentId;
    this.#lessonId = lessonId;
  }

  /** Null once the student is no longer in the class. */
  async view(feed: Feed): Promise<Omit<StudentView, "now"> | null> {
    const plan = await planOf(feed);
    if (!plan) return null;
    const visible = plan.lessons.filter(({ status }) => status !== "draft");
    const lesson = this.#lessonId ? visible.find(({ id }) => id === this.#lessonId) : this.#choose(visible);
    const people = await peopleOf(feed, lesson?.id);
    const me = people.students.get(this.#studentId);
    if (!me) return null;
    const claimed = (await claimsOf(feed)).filter(({ knownAs }) => knownAs?.id === me.id);
    const frame = {
      class: personOf(plan.class),
      me: personOf(me),
      claimed: claimed.map(({ student }) => student.name),
      lessons: visible.map(summaryOf),
    };
    if (!lesson) return { ...frame, lesson: null };
    const view = await lessonViewOf(feed, plan, lesson);
    const { poll } = lesson;
    const partners = people.teams.get(me.groupId ?? "")?.members.filter(({ id }) => id !== me.id) ?? [];
    return {
      ...frame,
      lesson: {
        ...view,
        items: view.items.filter((item) => item.kind === "exercise" || item.shown),
        ...placeOf(lesson, people, me),
        progress: await this.#progress(feed, lesson, view.items, partners),
        earlierWork: (await earlierWorkOf(feed, lesson.id)).get(me.id) ?? 0,
        handRaised: me.handRaisedAt !== null,
        poll: poll && { ...pollView(poll, poll.phase === "voting" ? null : people.tally), vote: me.vote },
      },
    };
  }

  /** The live lesson, or else the newest homework that is open. A page stays with its homework as the due time passes. */
  #choose(visible: Lesson[]): Lesson | undefined {
    const homework = visible.filter(({ status }) => status === "homework");
    const open =
      visible.find(({ status }) => status === "live") ??
      homework.find(({ id }) => id === this.#chosenId) ??
      homework.findLast((lesson) => !isLate(lessonPolicy(lesson), Date.now()));
    this.#chosenId = open?.id;
    return open ?? homework.at(-1);
  }

  async #progress(feed: Feed, lesson: Lesson, items: Item[], partners: Person[]): Promise<Record<string, Progress>> {
    const [gradeFor, policy] = [await gradesOf(feed, lesson.id), lessonPolicy(lesson)];
    const grades = items
      .filter(({ kind }) => kind === "exercise")
      .map((item) => [item.id, gradeFor(this.#studentId, item.id, policy)] as const);
    const verdicts = await verdictsOf(
      feed,
      grades.map(([, { lastAttemptId }]) => lastAttemptId),
    );
    const progressOf = (itemId: string, grade: Grade): Progress => {
      const namesOf = (has: (theirs: Grade) => boolean): string[] =>
        partners.filter((partner) => has(gradeFor(partner.id, itemId, policy))).map(({ name }) => name);
      return {
        ...gradeView(grade),
        solved: grade.correct === true,
        attemptsLeft: grade.attemptsLeft,
        last: verdicts.get(grade.lastAttemptId) ?? null,
        partners: {
          right: namesOf(({ reason }) => reason === "checked-right"),
          spent: namesOf(({ attemptsLeft }) => attemptsLeft === 0),
        },
      };
    };
    return Object.fromEntries(grades.map(([itemId, grade]) => [itemId, progressOf(itemId, grade)]));
  }
}
