import { clsx } from "clsx";
import { Hand } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Cell, DashboardStudent } from "../../../server/classroom/views.ts";
import { ThumbnailView } from "../../_exercise/thumbnail-view.tsx";
import { StatusIcon, WORK_STATUSES } from "../work-status.tsx";
import type { Spot } from "./visit.tsx";

export function Members({ name, members }: { name: string; members: DashboardStudent[] }): ReactNode {
  const isAlone = members.length === 1 && members[0]!.name === name;
  return (
    <>
      {!isAlone && <p className="truncate pt-1 font-semibold">{name}</p>}
      {members.map(({ id, name, presence, handRaisedAt }) => (
        <p key={id} className={clsx("flex items-center gap-1", isAlone ? "pt-1 font-semibold" : "text-[13px]")}>
          <span title={name} className={clsx("truncate", presence === "offline" && "text-muted")}>
            {name}
          </span>
          {handRaisedAt && <Hand role="img" aria-label="Hand up" className="size-3.5 shrink-0 text-warn" />}
          {presence !== "active" && (
            <span
              className={clsx(
                "rounded px-1 text-[11px] font-normal",
                presence === "idle" ? "bg-warn-soft text-warn" : "bg-sunken text-muted",
              )}
            >
              {presence}
            </span>
          )}
        </p>
      ))}
    </>
  );
}

type Props = Spot & {
  label: string;
  cell: Cell | undefined;
  compact: boolean;
  isPicked: boolean;
  onVisit: (spot: Spot) => void;
};

export const CellView = memo(function CellView({
  groupId,
  itemId,
  label,
  cell,
  compact,
  isPicked,
  onVisit,
}: Props): ReactNode {
  const { status = "not-started", attempts = 0, mistake, thumbnail } = cell ?? {};
  const look = WORK_STATUSES[status];
  return (
    <td className="p-1 align-top">
      <button
        type="button"
        aria-label={`${label}: ${look.label}`}
        title={mistake ?? undefined}
        onClick={() => onVisit({ groupId, itemId })}
        className={clsx(
          "flex w-full scroll-mt-20 flex-col gap-1 rounded-xl border p-2 text-left hover:border-accent",
          look.box,
          isPicked && "ring-2 ring-accent",
        )}
      >
        <span className="flex w-full items-center gap-1.5 text-[13px]">
          <StatusIcon status={status} />
          <span className={clsx("flex-1 font-medium", look.ink)}>{look.label}</span>
          {attempts > 0 && <span className="text-xs text-muted">{attempts === 1 ? "1 try" : `${attempts} tries`}</span>}
        </span>
        {!compact && (
          <span className="block h-24 w-full overflow-hidden [content-visibility:auto]">
            {thumbnail && <ThumbnailView thumbnail={thumbnail} />}
          </span>
        )}
      </button>
    </td>
  );
});
