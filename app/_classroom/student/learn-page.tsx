import { ChevronDown, Hand, Radio } from "lucide-react";
import Link from "next/link";
import { useEffect, useCallback, type ReactNode } from "react";
import type { StudentLesson, StudentView } from "../../../server/classroom/views.ts";
import { useAction } from "../../_account/action.ts";
import { api } from "../../_client/api.ts";
import { identity } from "../../_client/identity.ts";
import { useStore } from "../../_client/store.ts";
import { Button, IconButton } from "../../_ui/button.tsx";
import { Logo } from "../../_ui/logo.tsx";
import { Menu } from "../../_ui/menu.tsx";
import { PageMessage } from "../../_ui/page-message.tsx";
import { Opening } from "../../_workspace/opening.tsx";
import { Banner, Reconnecting } from "../banner.tsx";
import { Countdown } from "../clock.tsx";
import { useWatch } from "../watch.ts";
import { Lesson } from "./lesson.tsx";
import { place } from "./place.ts";
import { lessonNote, Waiting } from "./waiting.tsx";

function HandButton({ lesson: { id, handRaised } }: { lesson: StudentLesson }): ReactNode {
  const act = useAction();
  return (
    <Button
      icon={Hand}
      aria-pressed={handRaised}
      onClick={() => act(() => api.student.raiseHand.mutate({ lessonId: id, raised: !handRaised }))}
    >
      {handRaised ? "Hand is up" : "Hand up"}
    </Button>
  );
}

type HeaderProps = { view: StudentView; skew: number; open: (lessonId: string) => void };

function Header({ view: { lesson, lessons, me, class: course }, skew, open }: HeaderProps): ReactNode {
  const title = lesson?.title ?? course.name;
  useEffect(() => void (document.title = `${title} · Stackroom`), [title]);
  return (
    <header className="flex h-14 shrink-0 items-center gap-2 px-3">
      <Logo />
      <div className="min-w-0 leading-tight">
        <h1 className="truncate font-semibold">{title}</h1>
        <p className="truncate text-xs text-muted">
          {me.name} · {course.name}
        </p>
      </div>
      {lesson && lessons.length > 1 && (
        <Menu
          items={lessons.map((each) => ({ label: `${each.title} · ${lessonNote(each)}`, run: () => open(each.id) }))}
        >
          <IconButton icon={ChevronDown} label="Other lessons" />
        </Menu>
      )}
      <div className="-mx-1 flex-1" />
      {lesson?.timerEndsAt && <Countdown endsAt={lesson.timerEndsAt} skew={skew} />}
      {lesson?.status === "live" && <HandButton lesson={lesson} />}
    </header>
  );
}

/** A student's page for a whole class: it shows the lesson that is running, unless they have chosen another. */
export function LearnPage({ classId }: { classId: string }): ReactNode {
  const kept = useStore(place);
  const { lessonId, itemId } = kept.classId === classId ? kept : { lessonId: undefined, itemId: undefined };
  const { view, skew, connected, refusal } = useWatch<StudentView>(
    useCallback((handlers) => api.student.watch.subscribe({ classId, lessonId }, handlers), [classId, lessonId]),
  );
  const name = view?.me.name;
  useEffect(() => void (name && identity.set({ ...identity.get(), name })), [name]);
  // The lesson that was kept may have been deleted since.
  useEffect(() => void (refusal && lessonId && place.set({ classId })), [refusal, lessonId, classId]);

  if (refusal) {
    const join = (
      <Link href="/join" className="font-medium text-accent underline">
        Join with a code
      </Link>
    );
    return (
      <PageMessage title={view ? "You are no longer in this class" : "You are not in this class"} action={join}>
        Ask your instructor for the class code.
      </PageMessage>
    );
  }
  if (!view) return <Opening label={connected ? "Opening the class…" : "Waiting for the server…"} />;
  const live = view.lessons.find(({ status }) => status === "live");
  const open = (id: string): void => place.set({ classId, lessonId: id === live?.id ? undefined : id });
  return (
    <div className="flex min-h-dvh flex-col lg:h-dvh">
      <Header view={view} skew={skew} open={open} />
      {!connected && <Reconnecting />}
      {live && live.id !== view.lesson?.id && (
        <Banner icon={Radio} actions={<Button onClick={() => open(live.id)}>Go to it</Button>}>
          “{live.title}” is running now.
        </Banner>
      )}
      {view.lesson ? (
        <Lesson
          key={view.lesson.id}
          lesson={view.lesson}
          skew={skew}
          itemId={itemId}
          onOpen={(id) => place.set({ classId, lessonId, itemId: id })}
        />
      ) : (
        <Waiting view={view} open={open} />
      )}
    </div>
  );
}
