import type { ReactNode } from "react";
import type { LessonSummary, StudentView } from "../../../server/classroom/views.ts";
import { dueText } from "../clock.tsx";
import { isPastDue } from "../due.ts";

export function lessonNote(lesson: LessonSummary, now: number): string {
  const { status, dueAt } = lesson;
  if (isPastDue(lesson, now)) return "Past due";
  if (status === "homework") return dueAt ? dueText(dueAt) : "Homework";
  return status === "live" ? "Running now" : "Ended";
}

export function Interlude({ title, text, children }: { title: string; text: string; children?: ReactNode }): ReactNode {
  return (
    <main className="mx-auto w-full max-w-md space-y-3 px-4 py-10">
      <h2 className="text-xl font-semibold wrap-anywhere">{title}</h2>
      <p className="pb-2 text-muted">{text}</p>
      {children}
    </main>
  );
}

export function Choice({
  title,
  note,
  ...rest
}: {
  title: string;
  note: string;
  disabled?: boolean;
  onClick: () => void;
}): ReactNode {
  return (
    <button
      type="button"
      className="block w-full rounded-xl border bg-surface p-3 text-left wrap-anywhere enabled:hover:border-accent disabled:opacity-60"
      {...rest}
    >
      <span className="block font-medium">{title}</span>
      <span className="text-muted">{note}</span>
    </button>
  );
}

export function Waiting({ view, open }: { view: StudentView; open: (lessonId: string) => void }): ReactNode {
  const isBetween = view.lessons.length > 0 && view.lessons.every(({ status }) => status !== "live");
  return (
    <Interlude
      title={isBetween ? "No lesson is running" : `You are in, ${view.me.name}`}
      text={`${isBetween ? "Your work is kept. " : ""}The next lesson appears here when your instructor starts it.`}
    >
      {view.lessons.map((lesson) => (
        <Choice
          key={lesson.id}
          title={lesson.title}
          note={lessonNote(lesson, view.now)}
          onClick={() => open(lesson.id)}
        />
      ))}
    </Interlude>
  );
}
