import type { ReactNode } from "react";
import type { LessonSummary, StudentLesson, StudentView } from "../../../server/classroom/views.ts";
import { useAction } from "../../_account/action.ts";
import { api } from "../../_client/api.ts";
import { Button } from "../../_ui/button.tsx";
import { dueText } from "../clock.tsx";

export function lessonNote({ status, dueAt }: LessonSummary): string {
  if (status === "homework") return dueAt ? dueText(dueAt) : "Homework";
  return status === "live" ? "Running now" : "Ended";
}

function Interlude({ title, text, children }: { title: string; text: string; children?: ReactNode }): ReactNode {
  return (
    <main className="mx-auto w-full max-w-md space-y-3 px-4 py-10">
      <h2 className="text-xl font-semibold wrap-anywhere">{title}</h2>
      <p className="pb-2 text-muted">{text}</p>
      {children}
    </main>
  );
}

function Choice({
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
        <Choice key={lesson.id} title={lesson.title} note={lessonNote(lesson)} onClick={() => open(lesson.id)} />
      ))}
    </Interlude>
  );
}

export function WithoutGroup({ lesson }: { lesson: StudentLesson }): ReactNode {
  const act = useAction();
  const choose = (groupId: string | null): void =>
    act(() => api.student.chooseGroup.mutate({ lessonId: lesson.id, groupId }));
  if (lesson.status === "closed") return <Interlude title="Nothing to show" text="You had no group in this lesson." />;
  if (lesson.grouping.mode !== "chosen")
    return <Interlude title="Waiting for your group" text="Your instructor will put you in one." />;
  return (
    <Interlude title="Choose a group" text={`Up to ${lesson.grouping.size} people work together.`}>
      <Button look="primary" onClick={() => choose(null)} className="h-11! w-full">
        Start a new group
      </Button>
      {lesson.choices.map(({ id, name, members, isFull }) => (
        <Choice
          key={id}
          title={isFull ? `${name} (full)` : name}
          note={members.join(", ") || "Nobody yet"}
          disabled={isFull}
          onClick={() => choose(id)}
        />
      ))}
    </Interlude>
  );
}
