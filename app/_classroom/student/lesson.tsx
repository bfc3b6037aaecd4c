import { CalendarClock, Lock, Pause, Presentation } from "lucide-react";
import { useEffect, useEffectEvent, useRef, type ReactNode } from "react";
import type { StudentLesson } from "../../../server/classroom/views.ts";
import { useAction } from "../../_account/action.ts";
import { api } from "../../_client/api.ts";
import { Button } from "../../_ui/button.tsx";
import { Empty } from "../../_ui/notice.tsx";
import { toast } from "../../_ui/toast.tsx";
import { Banner } from "../banner.tsx";
import { dueText, useClock } from "../clock.tsx";
import { isOver as isOverAt } from "../due.ts";
import { Pane } from "../pane.tsx";
import { PollView } from "../poll.tsx";
import { WatchedStage } from "../stage.tsx";
import { GroupWork } from "./group-work.tsx";
import { Items } from "./items.tsx";
import { itemOpen } from "./place.ts";
import { WithoutGroup } from "./without-group.tsx";

function Vote({ lessonId, poll }: { lessonId: string; poll: NonNullable<StudentLesson["poll"]> }): ReactNode {
  const act = useAction();
  if (poll.phase !== "voting")
    return poll.vote !== null && <p className="text-muted">You said {poll.vote ? "yes" : "no"}.</p>;
  return (
    <div className="flex gap-2 max-sm:w-full">
      {[true, false].map((accepts) => (
        <Button
          key={String(accepts)}
          aria-pressed={poll.vote === accepts}
          onClick={() => act(() => api.student.vote.mutate({ lessonId, accepts }))}
          className="h-11! min-w-24 flex-1 text-base aria-pressed:bg-accent! aria-pressed:text-on-accent!"
        >
          {accepts ? "Yes" : "No"}
        </Button>
      ))}
    </div>
  );
}

function State({ lesson, isOver }: { lesson: StudentLesson; isOver: boolean }): ReactNode {
  if (lesson.presenting) return <Banner icon={Presentation}>Your instructor is presenting. Your work is kept.</Banner>;
  if (lesson.paused) {
    return (
      <Banner icon={Pause} tone="warn">
        <strong>The class is paused.</strong> What you typed is kept.
      </Banner>
    );
  }
  if (isOver) {
    const why = lesson.status === "closed" ? "This lesson has ended." : "The due time has passed.";
    return <Banner icon={Lock}>{why} You can still look at your work.</Banner>;
  }
  if (lesson.status === "homework")
    return <Banner icon={CalendarClock}>Homework. {lesson.dueAt && `${dueText(lesson.dueAt)}.`}</Banner>;
  return lesson.pacedTo && <Banner icon={Lock}>Everyone is on this step for now.</Banner>;
}

function useMoveToast(group: StudentLesson["group"]): void {
  const [id, name] = [group?.id, group?.name];
  const before = useRef(id);
  useEffect(() => {
    if (id && before.current && id !== before.current) toast(`You have been moved. You now work as “${name}”.`);
    before.current = id ?? before.current;
  }, [id, name]);
}

type Props = {
  studentId: string;
  lesson: StudentLesson;
  skew: number;
  itemId: string | undefined;
  onOpen: (itemId: string) => void;
};

export function Lesson({ studentId, lesson, skew, itemId, onOpen }: Props): ReactNode {
  const { items, group, poll, presenting, pacedTo } = lesson;
  const item = itemOpen(lesson, itemId);
  const isOver = useClock(skew, (now) => isOverAt(lesson, now));
  const shown = presenting ?? (item?.kind === "demonstration" ? item.sheetId : null);
  const exercise = !shown && item?.kind === "exercise" ? item : null;
  const next = item && !pacedTo ? items[items.indexOf(item) + 1] : undefined;
  useMoveToast(group);
  // When pacing ends, students stay where it brought them.
  const stay = useEffectEvent(onOpen);
  useEffect(() => void (pacedTo && stay(pacedTo)), [pacedTo]);
  return (
    <>
      <div className="sticky top-0 z-20 shrink-0">
        <State lesson={lesson} isOver={isOver} />
        {poll && (
          <PollView poll={poll}>
            <Vote lessonId={lesson.id} poll={poll} />
          </PollView>
        )}
      </div>
      {!presenting && <Items lesson={lesson} current={item} onOpen={onOpen} />}
      {!item && !shown && <Empty>There is nothing in this lesson yet.</Empty>}
      {shown && !presenting && (
        <Banner icon={Presentation} actions={next && <Button onClick={() => onOpen(next.id)}>Next</Button>}>
          An example to read and explore.
        </Banner>
      )}
      {shown && (
        // A student's document has only the sheets that had been shown when it was opened.
        <WatchedStage
          key={shown}
          stageId={lesson.stageId}
          sheetId={shown}
          following={presenting !== null}
          poll={poll}
          canSave
        />
      )}
      {exercise && !group && <WithoutGroup lesson={lesson} item={exercise} />}
      {group && (
        <Pane id={group.workspaceId} paused={lesson.paused} hidden={!exercise}>
          {({ sync }) =>
            exercise && (
              <GroupWork
                studentId={studentId}
                lesson={lesson}
                group={group}
                item={exercise}
                sync={sync}
                isOver={isOver}
              />
            )
          }
        </Pane>
      )}
    </>
  );
}
