import type { ReactNode } from "react";
import type { Item, StudentView } from "../../../server/classroom/views.ts";
import { Dialog } from "../../_ui/dialog.tsx";
import { Link } from "../../_ui/link.tsx";
import { StepButton, stepsOf } from "./steps.tsx";
import { Choice, lessonNote } from "./waiting.tsx";

type Props = {
  view: StudentView;
  current: Item | undefined;
  openItem: (itemId: string) => void;
  openLesson: (lessonId: string) => void;
  onClose: () => void;
};

/** All that the bar has no room for: every step by its title, the whole group, and the other lessons. */
export function LessonDialog({ view, current, openItem, openLesson, onClose }: Props): ReactNode {
  const { lesson, lessons, class: course, now } = view;
  if (!lesson) return null;
  const others = lessons.filter(({ id }) => id !== lesson.id);
  const { group } = lesson;
  return (
    <Dialog title={lesson.title} description={`${course.name} · ${lessonNote(lesson, now)}`} onClose={onClose}>
      {group && group.members.length > 1 && (
        <p className="wrap-anywhere">
          <span className="font-semibold">{group.name}</span> · {group.members.map(({ name }) => name).join(", ")}
        </p>
      )}
      <ol className="-mx-1">
        {stepsOf(lesson).map((step) => (
          <li key={step.item.id}>
            <StepButton
              step={step}
              lesson={lesson}
              current={current}
              look="row"
              onOpen={(id) => (openItem(id), onClose())}
            />
          </li>
        ))}
      </ol>
      {others.length > 0 && (
        <section className="space-y-2 border-t pt-4">
          <h3 className="font-semibold">Other lessons</h3>
          {others.map((each) => (
            <Choice
              key={each.id}
              title={each.title}
              note={lessonNote(each, now)}
              onClick={() => (openLesson(each.id), onClose())}
            />
          ))}
        </section>
      )}
      <Link href="/" className="inline-block text-accent hover:underline sm:hidden">
        Stackroom home
      </Link>
    </Dialog>
  );
}
