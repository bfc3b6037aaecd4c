// What a change of a lesson's status does, in the words that its instructor reads before making it.
import type { LessonSummary, LessonView } from "../../../server/classroom/views.ts";
import { isOver, isPastDue } from "../../_classroom/due.ts";
import { counted } from "../../_ui/counted.ts";
import { dateAndTime } from "../../_ui/dates.ts";
import { quoted } from "../words.ts";

type Lesson = Pick<LessonView, "status" | "dueAt" | "maxAttempts">;

const said = (sentences: (string | false | undefined)[]): string[] =>
  sentences.filter((each) => typeof each === "string");

const GRADES_CHANGE = "Grades can change: whoever has an exercise wrong or untried can still get it right.";
const ROOM_RESTS = "Any pause, pacing, timer, presentation or poll ends.";

/** `running` is the class's live lesson, if that is another. */
export function effectsOfLive({ status, dueAt, maxAttempts }: Lesson, running: LessonSummary | undefined): string[] {
  const isHomework = status === "homework";
  return said([
    running && `${quoted([running])} is live now, and will be closed. Its students can no longer edit or check there.`,
    status === "closed" && "Students can edit and check their answers again, without a limit.",
    isHomework && "It stops being homework, until you end the lesson and set it again.",
    isHomework && dueAt !== null && `The due time, ${dateAndTime(dueAt)}, no longer holds.`,
    isHomework && maxAttempts !== null && `The limit of ${counted(maxAttempts, "attempt")} no longer holds.`,
    (isHomework || status === "closed") && GRADES_CHANGE,
  ]);
}

export function effectsOfHomework(lesson: Lesson, now: number): string[] {
  const { status, maxAttempts } = lesson;
  if (status === "draft") return ["Students can open it at once."];
  if (status === "live")
    return [ROOM_RESTS, "Checks made in class count for the grade, and use no attempts.", GRADES_CHANGE];
  return said([
    status === "closed" && "Students can edit and check their answers again.",
    isPastDue(lesson, now) && "It is past due. A later due time, or none, lets students edit and check again.",
    "Attempts that were used in homework stay used.",
    isOver(lesson, now) && GRADES_CHANGE,
    status === "homework" && maxAttempts !== null && "A higher limit gives more attempts to those who have none left.",
  ]);
}

export function effectsOfClosing(lesson: Lesson, now: number): string[] {
  const { status, dueAt } = lesson;
  return said([
    status === "homework" && dueAt !== null && !isPastDue(lesson, now) && `It ends now, not on ${dateAndTime(dueAt)}.`,
    status === "live" && ROOM_RESTS,
    "Students can look at their work, but no longer edit or check it.",
    "Grades stay as they are. An answer that nobody has checked does not count.",
  ]);
}
