import type { ReactNode } from "react";
import { StatusIcon } from "../../_classroom/work-status.tsx";
import { FURTHEST_FIRST, type StatusCounts } from "../status-bar.tsx";

/** Once a lesson is over, nobody is "working". */
export const OUTCOMES = { right: "right", wrong: "wrong", working: "not checked", "not-started": "not started" };

/** The key to the icons, with a number for each if there are `counts`. */
export function Outcomes({ counts }: { counts?: StatusCounts }): ReactNode {
  return (
    <p className="flex flex-wrap gap-x-4 gap-y-1 text-[0.8125rem] text-muted">
      {FURTHEST_FIRST.map((status) => (
        <span key={status} className="flex items-center gap-1">
          <StatusIcon status={status} />
          {counts && <strong className="text-ink">{counts[status]}</strong>} {OUTCOMES[status]}
        </span>
      ))}
    </p>
  );
}
