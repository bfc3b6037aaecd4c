import { clsx } from "clsx";
import { Pause, Timer } from "lucide-react";
import { useSyncExternalStore, type ReactNode } from "react";
import type { LessonView } from "../../server/classroom/views.ts";

const DUE = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export const dueText = (dueAt: number): string => `Due ${DUE.format(dueAt)}`;

function subscribeToTime(notify: () => void): () => void {
  const ticking = setInterval(notify, 250);
  return () => clearInterval(ticking);
}

/** Follows what `read` makes of the server's time, and renders again only when that changes. */
export function useClock<Value extends number | boolean>(skew: number, read: (now: number) => Value): Value {
  return useSyncExternalStore(subscribeToTime, () => read(Date.now() + skew));
}

export const hasTimer = ({ timerEndsAt, timerLeftMs }: LessonView): boolean => (timerEndsAt ?? timerLeftMs) !== null;

/** The lesson's timer, if it has one. */
export function Countdown({ lesson, skew }: { lesson: LessonView; skew: number }): ReactNode {
  const { timerEndsAt, timerLeftMs } = lesson;
  const left = useClock(skew, (now) => Math.max(0, Math.ceil((timerLeftMs ?? (timerEndsAt ?? 0) - now) / 1000)));
  if (!hasTimer(lesson)) return null;
  const Icon = timerLeftMs === null ? Timer : Pause;
  return (
    <span
      role="timer"
      className={clsx(
        "flex shrink-0 items-center gap-[0.35em] rounded-full px-[0.7em] py-[0.3em] font-semibold tabular-nums",
        left <= 10 ? "bg-warn-soft text-warn" : "bg-sunken",
      )}
    >
      <Icon className="size-[1.1em]" aria-hidden />
      {left === 0 ? "Time is up" : `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`}
    </span>
  );
}
