import { clsx } from "clsx";
import { WifiOff } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { DashboardGroup, DashboardStudent, ExerciseItem } from "../../../server/classroom/views.ts";
import { StatusIcon, WORK_STATUSES } from "../../_classroom/work-status.tsx";
import { ThumbnailView } from "../../_exercise/thumbnail-view.tsx";
import { counted } from "../../_ui/counted.ts";
import { mistakeText, statusIn, statusText } from "../cells.ts";
import { FLAGS, type Flag } from "../rounds/flags.ts";
import type { TileSize } from "./fit.ts";
import { Members } from "./members.tsx";

type Props = {
  group: DashboardGroup;
  members: DashboardStudent[];
  item: ExerciseItem;
  size: TileSize;
  flag: Flag | undefined;
  /** The one tile that Tab reaches. Arrow keys lead to the others. */
  isTabStop: boolean;
};

const BOXES = {
  large: "flex-col gap-0.5 rounded-xl px-2.5 py-2",
  medium: "flex-col justify-center rounded-lg px-2 text-[13px] leading-[1.125rem]",
  small: "flex-col justify-center rounded-lg px-1.5 text-[13px] leading-[1.125rem]",
  line: "items-center gap-1 rounded px-1 text-xs [&_svg]:size-3",
};

function Tile({ group, members, item, size, flag, isTabStop }: Props): ReactNode {
  const { attempts = 0, hasChanged, thumbnail } = group.cells[item.id] ?? {};
  const [status, said, mistake] = [statusIn(group, item.id), statusText(group, item.id), mistakeText(group, item.id)];
  const look = WORK_STATUSES[status];
  const isAway = members.every(({ presence }) => presence === "offline");
  const isAlone = members.length === 1 && members[0]!.name === group.name;
  const {
    icon: Sign,
    label,
    ink,
  } = flag ? FLAGS[flag] : { icon: isAway && WifiOff, label: "Offline", ink: "text-muted" };
  const sign = Sign && <Sign aria-hidden className={clsx("size-3.5 shrink-0", ink)} />;
  const name = (
    <span className={clsx("min-w-0 flex-1 truncate", size !== "line" && "font-semibold", isAway && "text-muted")}>
      {group.name}
    </span>
  );
  const state = (
    <span
      className={clsx(
        "flex items-center gap-1",
        look.ink,
        size === "large" ? "shrink-0 text-[13px] font-medium" : "text-xs [&_svg]:size-3.5",
      )}
    >
      <StatusIcon status={status} />
      <span className="truncate">{said}</span>
    </span>
  );
  return (
    <button
      type="button"
      data-group={group.id}
      tabIndex={isTabStop ? 0 : -1}
      aria-label={`${group.name}, ${item.title}: ${said}`}
      aria-description={Sign ? label : undefined}
      className={clsx(
        "flex min-w-0 overflow-hidden border text-left -outline-offset-2 contain-strict hover:border-accent",
        BOXES[size],
        hasChanged ? WORK_STATUSES.working.box : look.box,
        flag && FLAGS[flag].ring,
      )}
    >
      {size === "line" ? (
        <>
          <StatusIcon status={status} />
          {name}
          {flag && sign}
        </>
      ) : (
        <span className="flex items-center gap-1">
          {name}
          {sign}
          {size === "large" && state}
        </span>
      )}
      {(size === "medium" || size === "small") && state}
      {size === "medium" && (
        <span className="h-4 truncate text-xs text-muted">
          {mistake ?? (isAlone ? "" : members.map((member) => member.name).join(", "))}
        </span>
      )}
      {size === "large" && (
        <>
          {!isAlone && <Members members={members} className="shrink-0 truncate text-xs" />}
          <span className="mt-0.5 block min-h-0 flex-1 [content-visibility:auto]">
            <ThumbnailView thumbnail={thumbnail ?? null} />
          </span>
          {attempts > 0 && (
            <span className="flex gap-2 text-xs text-muted">
              <span className="flex-1 truncate text-bad">{mistake}</span>
              {counted(attempts, "try", "tries")}
            </span>
          )}
        </>
      )}
    </button>
  );
}

const isSame = ({ members: before, ...old }: Props, { members, ...rest }: Props): boolean =>
  members.length === before.length &&
  members.every((member, i) => member === before[i]) &&
  (Object.keys(rest) as (keyof typeof rest)[]).every((key) => rest[key] === old[key]);

/** One group in the exercise in hand. It is drawn again only when something of that group changes. */
export const GroupTile = memo(Tile, isSame);
