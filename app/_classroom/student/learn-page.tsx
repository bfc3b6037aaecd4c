import { CalendarClock, ChevronDown, CircleUser, Hand, Radio, UserCheck } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { StudentLesson, StudentView } from "../../../server/classroom/views.ts";
import { useAction } from "../../_account/action.ts";
import { place } from "../../_account/class-place.ts";
import { api } from "../../_client/api.ts";
import { identity } from "../../_client/identity.ts";
import { useStore } from "../../_client/store.ts";
import { Button, IconButton } from "../../_ui/button.tsx";
import { Logo } from "../../_ui/logo.tsx";
import { Menu } from "../../_ui/menu.tsx";
import { useTitle } from "../../_ui/use-title.ts";
import { Opening } from "../../_workspace/opening.tsx";
import { Banner, Reconnecting } from "../banner.tsx";
import { Countdown, useClock } from "../clock.tsx";
import { isOver } from "../due.ts";
import { useStudentView } from "../watch.ts";
import { LateEdits } from "./late-edits.tsx";
import { Lesson } from "./lesson.tsx";
import { NotInClass } from "./not-in-class.tsx";
import { itemOpen, useLeavingWhatIsOver } from "./place.ts";
import { lessonNote, Waiting } from "./waiting.tsx";
import { YouDialog } from "./you-dialog.tsx";

function HandButton({ lesson, itemId }: { lesson: StudentLesson; itemId: string | undefined }): ReactNode {
  const { id, handRaised } = lesson;
  const act = useAction();
  return (
    <Button
      icon={Hand}
      aria-pressed={handRaised}
      onClick={() =>
        act(() =>
          api.student.raiseHand.mutate({ lessonId: id, raised: !handRaised, itemId: itemOpen(lesson, itemId)?.id }),
        )
      }
    >
      {handRaised ? "Hand is up" : "Hand up"}
    </Button>
  );
}

type HeaderProps = { view: StudentView; skew: number; itemId: string | undefined; open: (lessonId: string) => void };

function Header({ view, skew, itemId, open }: HeaderProps): ReactNode {
  const { lesson, lessons, me, class: course, now } = view;
  const [showsYou, showYou] = useState(false);
  const title = lesson?.title ?? course.name;
  useTitle(`${title} · Stackroom`);
  return (
    <header className="flex h-14 shrink-0 items-center gap-2 px-3">
      <Logo />
      <div className="min-w-0 leading-tight">
        <h1 className="truncate font-semibold">{title}</h1>
        <p className="truncate text-xs text-muted">
          <span className="sm:hidden">{me.name} · </span>
          {course.name}
        </p>
      </div>
      {lesson && lessons.length > 1 && (
        <Menu
          items={lessons.map((each) => ({
            label: `${each.title} · ${lessonNote(each, now)}`,
            run: () => open(each.id),
          }))}
        >
          <IconButton icon={ChevronDown} label="Other lessons" />
        </Menu>
      )}
      <div className="-mx-1 flex-1" />
      {lesson && <Countdown lesson={lesson} skew={skew} />}
      {lesson?.status === "live" && <HandButton lesson={lesson} itemId={itemId} />}
      <Button
        look="quiet"
        icon={CircleUser}
        aria-label={`You are ${me.name}`}
        onClick={() => showYou(true)}
        className="px-2!"
      >
        <span className="max-w-40 truncate max-sm:hidden">{me.name}</span>
      </Button>
      {showsYou && <YouDialog view={view} onClose={() => showYou(false)} />}
    </header>
  );
}

/** Points from a lesson that is over to homework that is not. */
function OpenHomework({ view: { lesson, lessons }, skew, open }: Omit<HeaderProps, "itemId">): ReactNode {
  const index = useClock(skew, (now) =>
    lesson && isOver(lesson, now) ? lessons.findLastIndex((each) => !isOver(each, now)) : -1,
  );
  const homework = lessons[index];
  return (
    homework && (
      <Banner icon={CalendarClock} actions={<Button onClick={() => open(homework.id)}>Go to it</Button>}>
        The homework “{homework.title}” is open.
      </Banner>
    )
  );
}

/** The student signed in at a browser that was in the class under another name. */
function Claimed({ view: { claimed, class: course } }: { view: StudentView }): ReactNode {
  const act = useAction();
  if (claimed.length === 0) return null;
  const withdraw = (): void => act(() => api.student.withdrawClaim.mutate({ classId: course.id }));
  return (
    <Banner icon={UserCheck} actions={<Button onClick={withdraw}>That was not me</Button>}>
      Your browser was in this class as {claimed.join(" and ")}. That work becomes yours once your instructor confirms
      it.
    </Banner>
  );
}

function Attending({ classId, onReturn }: { classId: string; onReturn: () => void }): ReactNode {
  const kept = useStore(place);
  const { lessonId, itemId } = kept.classId === classId ? kept : { lessonId: undefined, itemId: undefined };
  const { view, skew, connected, refusal } = useStudentView(classId, lessonId);
  useLeavingWhatIsOver(view);
  const name = view?.me.name;
  useEffect(() => void (name && identity.set({ ...identity.get(), name })), [name]);
  // The lesson that was kept may have been deleted since.
  useEffect(() => void (refusal && lessonId && place.set({ classId })), [refusal, lessonId, classId]);

  if (refusal) return <NotInClass classId={classId} wasIn={!!view} onReturn={onReturn} />;
  if (!view) return <Opening label={connected ? "Opening the class…" : "Waiting for the server…"} />;
  const live = view.lessons.find(({ status }) => status === "live");
  const open = (id: string): void => {
    const wasOver = view.lessons.some((each) => each.id === id && isOver(each, Date.now() + skew));
    place.set({ classId, lessonId: id === live?.id ? undefined : id, wasOver });
  };
  return (
    <div className="flex min-h-dvh flex-col lg:h-dvh">
      <Header view={view} skew={skew} itemId={itemId} open={open} />
      {!connected && <Reconnecting />}
      <Claimed view={view} />
      <LateEdits view={view} connected={connected} open={open} />
      {live && live.id !== view.lesson?.id && (
        <Banner icon={Radio} actions={<Button onClick={() => open(live.id)}>Go to it</Button>}>
          “{live.title}” is running now.
        </Banner>
      )}
      {!live && <OpenHomework view={view} skew={skew} open={open} />}
      {view.lesson ? (
        <Lesson
          key={view.lesson.id}
          studentId={view.me.id}
          lesson={view.lesson}
          skew={skew}
          itemId={itemId}
          onOpen={(id) => place.set({ classId, lessonId, itemId: id, wasOver: kept.wasOver })}
        />
      ) : (
        <Waiting view={view} open={open} />
      )}
    </div>
  );
}

/** A student's page for a whole class: it shows the lesson that is running, unless they have chosen another. */
export function LearnPage({ classId }: { classId: string }): ReactNode {
  const [returns, setReturns] = useState(0);
  return <Attending key={returns} classId={classId} onReturn={() => setReturns(returns + 1)} />;
}
