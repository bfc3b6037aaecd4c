import { clsx } from "clsx";
import { Presentation } from "lucide-react";
import type { ReactNode } from "react";
import type { Item, Progress, StudentLesson, WorkStatus } from "../../../server/classroom/views.ts";
import { StatusIcon, WORK_STATUSES } from "../work-status.tsx";

const STATUSES: Record<Progress["reason"], WorkStatus> = {
  untried: "not-started",
  "checked-right": "right",
  "checked-wrong": "wrong",
  "marked-right": "right",
  "marked-wrong": "wrong",
};

const reveal = (tab: HTMLElement | null): void => void tab?.scrollIntoView({ block: "nearest", inline: "center" });

type Props = { lesson: StudentLesson; current: Item | undefined; onOpen: (itemId: string) => void };

export function Items({ lesson, current, onOpen }: Props): ReactNode {
  return (
    <nav aria-label="Lesson" className="shrink-0">
      <ol className="relative flex [scrollbar-width:thin] gap-1.5 overflow-x-auto px-3 py-1.5">
        {lesson.items.map((item) => {
          const [isCurrent, status] = [item === current, STATUSES[lesson.progress[item.id]?.reason ?? "untried"]];
          return (
            <li key={item.id} ref={isCurrent ? reveal : undefined}>
              <button
                type="button"
                aria-current={isCurrent ? "step" : undefined}
                disabled={lesson.pacedTo !== null && !isCurrent}
                onClick={() => onOpen(item.id)}
                className={clsx(
                  "flex h-9 items-center gap-1.5 rounded-full border px-3 font-medium disabled:opacity-45",
                  isCurrent ? "border-accent bg-surface" : "text-muted enabled:hover:bg-sunken",
                )}
              >
                {item.kind === "exercise" ? (
                  <StatusIcon status={status} />
                ) : (
                  <Presentation className="size-4" aria-hidden />
                )}
                <span className="max-w-44 truncate">{item.title}</span>
                {status !== "not-started" && <span className="sr-only">: {WORK_STATUSES[status].label}</span>}
              </button>
            </li>
          );
        })}
      </ol>
    </nav>
  );
}
