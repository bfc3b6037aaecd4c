import { clsx } from "clsx";
import { Hand, WifiOff } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { Cell, DashboardStudent } from "../../server/classroom/views.ts";
import { ThumbnailView } from "../_exercise/thumbnail-view.tsx";
import { counted } from "../_ui/counted.ts";
import { StatusIcon, WORK_STATUSES } from "../_classroom/work-status.tsx";
import type { Spot } from "./visit.tsx";

const LIVELIEST_FIRST = ["active", "idle"] as const;

type MemberProps = Pick<DashboardStudent, "name" | "presence" | "handRaisedAt"> & { className: string };

function Member({ name, presence, handRaisedAt, className }: MemberProps): ReactNode {
  return (
    <p className={clsx("flex items-center gap-1", className)}>
      <span title={name} className={clsx("truncate", presence === "offline" && "text-muted")}>
        {name}
      </span>
      {handRaisedAt && <Hand role="img" aria-label="Hand up" className="size-3.5 shrink-0 text-warn" />}
      {presence === "offline" && <WifiOff role="img" aria-label="Offline" className="size-3 shrink-0 text-muted" />}
      {presence === "idle" && <span className="rounded bg-warn-soft px-1 text-[11px] font-normal text-warn">idle</span>}
    </p>
  );
}

/** When `compact`, or for someone who works alone, the group is one line that stands for all its members. */
export function Members({
  name,
  members,
  compact,
}: {
  name: string;
  members: DashboardStudent[];
  compact: boolean;
}): ReactNode {
  const heading = "pt-1.5 font-semibold";
  if (compact || (members.length === 1 && members[0]!.name === name)) {
    const presence = LIVELIEST_FIRST.find((state) => members.some((member) => member.presence === state)) ?? "offline";
    const handRaisedAt = members.find((member) => member.handRaisedAt)?.handRaisedAt ?? null;
    return <Member name={name} presence={presence} handRaisedAt={handRaisedAt} className={heading} />;
  }
  return (
    <>
      <p className={clsx("truncate", heading)}>{name}</p>
      {members.map((member) => (
        <Member key={member.id} {...member} className="text-[13px]" />
      ))}
    </>
  );
}

type Props = Spot & {
  label: string;
  cell: Cell | undefined;
  members: number;
  compact: boolean;
  isPicked: boolean;
  onVisit: (spot: Spot) => void;
};

export const CellView = memo(function CellView({
  groupId,
  itemId,
  label,
  cell,
  members,
  compact,
  isPicked,
  onVisit,
}: Props): ReactNode {
  const { status = "not-started", attempts = 0, hasChanged, mistake, thumbnail, rightIds = [] } = cell ?? {};
  const look = WORK_STATUSES[status];
  const isSplit = rightIds.length > 0 && rightIds.length < members;
  const said = isSplit ? `Right for ${rightIds.length} of ${members}` : hasChanged ? `Was ${status}` : look.label;
  return (
    <td className={clsx("px-1 align-top", compact ? "py-0.5" : "py-1")}>
      <button
        type="button"
        aria-label={`${label}: ${said}`}
        title={mistake ?? undefined}
        onClick={() => onVisit({ groupId, itemId })}
        className={clsx(
          "flex w-full scroll-mt-20 flex-col gap-1 rounded-xl border px-2 text-left hover:border-accent",
          compact ? "py-1" : "py-2",
          hasChanged ? WORK_STATUSES.working.box : look.box,
          isPicked && "ring-2 ring-accent",
        )}
      >
        <span className="flex w-full items-center gap-1.5 text-[13px]">
          <StatusIcon status={status} />
          <span className={clsx("flex-1 font-medium", look.ink)}>{said}</span>
          {attempts > 0 && <span className="text-xs text-muted">{counted(attempts, "try", "tries")}</span>}
        </span>
        {!compact && (
          <span className="block h-20 w-full overflow-hidden [content-visibility:auto]">
            {thumbnail && <ThumbnailView thumbnail={thumbnail} />}
          </span>
        )}
      </button>
    </td>
  );
});
