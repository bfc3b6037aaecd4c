import { clsx } from "clsx";
import type { ReactNode } from "react";
import type { WorkStatus } from "../../server/classroom/views.ts";

export type StatusCounts = Record<WorkStatus, number>;

export const FURTHEST_FIRST = ["right", "wrong", "working", "not-started"] as const;

const FILLS = { right: "bg-good", wrong: "bg-bad", working: "bg-accent/45", "not-started": "bg-line" };

export function countStatuses(statuses: WorkStatus[]): StatusCounts {
  const counts = { right: 0, wrong: 0, working: 0, "not-started": 0 };
  for (const status of statuses) counts[status]++;
  return counts;
}

/** The shares of one exercise's statuses. It is only a picture: say the numbers beside it. */
export function StatusBar({ counts, className }: { counts: StatusCounts; className?: string }): ReactNode {
  return (
    <span
      aria-hidden
      className={clsx("flex gap-px overflow-hidden rounded-full [print-color-adjust:exact]", className)}
    >
      {FURTHEST_FIRST.filter((status) => counts[status] > 0).map((status) => (
        <span key={status} className={FILLS[status]} style={{ flexGrow: counts[status] }} />
      ))}
    </span>
  );
}
