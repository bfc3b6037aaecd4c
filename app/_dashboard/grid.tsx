import { Eye, EyeOff, Lock, LockOpen, MoreHorizontal } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import type { Dashboard, DashboardGroup, ExerciseItem, Mistake } from "../../server/classroom/views.ts";
import { useAction } from "../_account/action.ts";
import { api } from "../_client/api.ts";
import { useRelease } from "../_teaching/lesson/release.ts";
import { Button, IconButton } from "../_ui/button.tsx";
import { Menu } from "../_ui/menu.tsx";
import { CellView, Members } from "./cell.tsx";
import type { Spot } from "./visit.tsx";

function Column({ dashboard: { lesson, groups }, item }: { dashboard: Dashboard; item: ExerciseItem }): ReactNode {
  const act = useAction();
  const [releasing, toggleSolution] = useRelease(lesson.id);
  const [lessonId, itemId] = [lesson.id, item.id];
  const [isPaced, isReleased] = [lesson.pacedTo === itemId, item.solution !== null];
  const right = groups.filter(({ cells }) => cells[itemId]?.status === "right").length;
  const pace = {
    label: isPaced ? "Let them move on" : "Keep everyone here",
    icon: isPaced ? LockOpen : Lock,
    run: () => act(() => api.lesson.pace.mutate({ lessonId, itemId: isPaced ? null : itemId })),
  };
  const release = {
    label: isReleased ? "Hide the solution" : "Release the solution",
    icon: isReleased ? EyeOff : Eye,
    run: () => toggleSolution(item),
  };
  return (
    <th scope="col" className="px-1 py-2 text-left align-bottom">
      <div className="flex items-end pl-1">
        <div className="min-w-0 flex-1">
          <p title={item.title} className="line-clamp-2 leading-tight font-semibold">
            {item.title}
          </p>
          <p className="text-xs font-normal text-muted">
            {right} of {groups.length} right{isPaced && " · paced"}
            {isReleased && " · released"}
          </p>
        </div>
        <Menu items={lesson.status === "live" ? [pace, release] : [release]}>
          <IconButton icon={MoreHorizontal} label={`Options for ${item.title}`} className="size-8!" />
        </Menu>
        {releasing}
      </div>
    </th>
  );
}

type Props = {
  dashboard: Dashboard;
  groups: DashboardGroup[];
  /** The mistake by which `groups` were picked out. */
  picked: Mistake | undefined;
  onUnpick: () => void;
  onVisit: (spot: Spot) => void;
};

/** Groups by exercises. A cell is drawn again only when it changes, and a thumbnail only near the screen. */
export function Grid({ dashboard, groups, picked, onUnpick, onVisit }: Props): ReactNode {
  const { lesson, students } = dashboard;
  const [compact, setCompact] = useState(false);
  const exercises = lesson.items.filter((item) => item.kind === "exercise");
  const people = useMemo(() => new Map(students.map((student) => [student.id, student])), [students]);
  return (
    <div className="relative min-w-0 flex-1 overflow-auto px-2 pb-3">
      <table
        aria-label="Groups by exercises"
        className="w-full table-fixed"
        style={{ minWidth: `${8 + 10 * exercises.length}rem`, maxWidth: `${8 + 20 * exercises.length}rem` }}
      >
        <thead className="sticky top-0 z-10 bg-paper">
          <tr>
            <td className="w-32 px-1 py-2 align-bottom">
              {picked ? (
                <Button look="primary" onClick={onUnpick} className="h-8!">
                  Show all
                </Button>
              ) : (
                <label className="flex h-8 items-center gap-1.5 text-[13px] text-muted">
                  <input
                    type="checkbox"
                    checked={!compact}
                    onChange={() => setCompact(!compact)}
                    className="accent-accent"
                  />
                  Thumbnails
                </label>
              )}
            </td>
            {exercises.map((item) => (
              <Column key={item.id} dashboard={dashboard} item={item} />
            ))}
          </tr>
        </thead>
        <tbody>
          {groups.map((group) => (
            <tr key={group.id}>
              <th scope="row" className="px-1 text-left align-top font-normal">
                <Members
                  compact={compact}
                  name={group.name}
                  members={group.memberIds.flatMap((id) => people.get(id) ?? [])}
                />
              </th>
              {exercises.map(({ id, title }) => (
                <CellView
                  key={id}
                  groupId={group.id}
                  itemId={id}
                  label={`${group.name}, ${title}`}
                  cell={group.cells[id]}
                  members={group.memberIds.length}
                  compact={compact}
                  isPicked={picked?.itemId === id}
                  onVisit={onVisit}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {exercises.length === 0 && (
        <p className="p-2 text-muted">This lesson has no exercises. Add some on the class page.</p>
      )}
    </div>
  );
}
