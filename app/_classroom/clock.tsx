import { clsx } from "clsx";
import { Timer } from "lucide-react";
import { useSyncExternalStore, type ReactNode } from "react";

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

export function Countdown({ endsAt, skew }: { endsAt: number; skew: number }): ReactNode {
  const left = useClock(skew, (now) => Math.max(0, Math.ceil((endsAt - now) / 1000)));
  return (
    <span
      role="timer"
      className={clsx(
        "flex shrink-0 items-center gap-[0.35em] rounded-full px-[0.7em] py-[0.3em] font-semibold tabular-nums",
        left <= 10 ? "bg-warn-soft text-warn" : "bg-sunken",
      )}
    >
      <Timer className="size-[1.1em]" aria-hidden />
      {left === 0 ? "Time is up" : `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`}
    </span>
  );
}
