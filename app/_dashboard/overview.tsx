import { sayMistake } from "@stackroom/automata";
import { Hand, X } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import type { Dashboard, DashboardStudent, Mistake } from "../../server/classroom/views.ts";
import { useAction } from "../_account/action.ts";
import { api } from "../_client/api.ts";
import { IconButton } from "../_ui/button.tsx";
import { counted } from "../_ui/counted.ts";
import { Grid } from "./grid.tsx";
import { JoinCode } from "./join-code.tsx";
import type { Spot } from "./visit.tsx";

const MISTAKES_SHOWN = 6;
const HEADING = "text-xs font-semibold tracking-wide text-muted uppercase";

const keyOf = ({ itemId, mistake }: Mistake): string => `${itemId} ${mistake}`;

type Props = { dashboard: Dashboard; onVisit: (spot: Spot) => void };

function Hands({ dashboard: { lesson, students, groups }, onVisit }: Props): ReactNode {
  const act = useAction();
  const raised = students.filter(({ handRaisedAt }) => handRaisedAt).sort((a, b) => a.handRaisedAt! - b.handRaisedAt!);
  const row = ({ id, name, groupId, handItemId }: DashboardStudent): ReactNode => {
    const group = groups.find((each) => each.id === groupId);
    const cells = lesson.items.flatMap(({ id, title }) =>
      group?.cells[id] ? [{ id, title, ...group.cells[id] }] : [],
    );
    const raisedOn = cells.find((cell) => cell.id === handItemId);
    const stuckOn =
      raisedOn ??
      cells.find((cell) => cell.id === lesson.pacedTo) ??
      cells.findLast(({ status }) => status === "wrong" || status === "working") ??
      cells[0];
    return (
      <li key={id} className="flex items-center rounded-lg bg-warn-soft">
        <button
          type="button"
          disabled={!stuckOn}
          onClick={() => group && stuckOn && onVisit({ groupId: group.id, itemId: stuckOn.id })}
          className="flex min-h-9 min-w-0 flex-1 items-center gap-2 rounded-lg py-1 pl-2.5 text-left"
        >
          <Hand className="size-4 shrink-0 text-warn" aria-hidden />
          <span className="min-w-0">
            <span className="flex gap-2">
              <span className="truncate font-medium">{name}</span>
              {group && group.name !== name && <span className="shrink-0 text-muted">{group.name}</span>}
            </span>
            {raisedOn && <span className="block truncate text-xs text-muted">{raisedOn.title}</span>}
          </span>
        </button>
        <IconButton
          icon={X}
          label={`Lower ${name}’s hand`}
          onClick={() => act(() => api.lesson.lowerHand.mutate({ lessonId: lesson.id, studentId: id }))}
        />
      </li>
    );
  };
  return (
    <section aria-label="Hands up" className="space-y-2">
      <h2 className={HEADING}>Hands up</h2>
      {raised.length > 0 ? (
        <ol className="max-h-56 space-y-1 overflow-y-auto">{raised.map(row)}</ol>
      ) : (
        <p className="text-muted">None.</p>
      )}
    </section>
  );
}

type MistakesProps = { dashboard: Dashboard; picked: Mistake | undefined; onPick: (key: string | null) => void };

function Mistakes({ dashboard: { lesson, mistakes }, picked, onPick }: MistakesProps): ReactNode {
  return (
    <section aria-label="Mistakes" className="space-y-2">
      <h2 className={HEADING}>Mistakes</h2>
      {mistakes.length === 0 && <p className="text-muted">Wrong answers gather here, by what they get wrong.</p>}
      {lesson.items.map(({ id, title }) => {
        const made = mistakes.filter(({ itemId }) => itemId === id);
        return (
          made.length > 0 && (
            <div key={id} className="space-y-1">
              <h3 className="truncate font-medium">{title}</h3>
              {made.slice(0, MISTAKES_SHOWN).map((each) => (
                <button
                  key={each.mistake}
                  type="button"
                  aria-pressed={each === picked}
                  onClick={() => onPick(each === picked ? null : keyOf(each))}
                  className="block w-full rounded-lg border bg-surface px-2.5 py-2 text-left wrap-anywhere hover:border-accent aria-pressed:border-accent aria-pressed:bg-accent-soft"
                >
                  <strong>{counted(each.groupIds.length, "group")}</strong>{" "}
                  {sayMistake(each.mistakeCode, each.groupIds.length)}
                </button>
              ))}
              {made.length > MISTAKES_SHOWN && (
                <p className="text-muted">And {made.length - MISTAKES_SHOWN} rarer ones.</p>
              )}
            </div>
          )
        );
      })}
    </section>
  );
}

/** The whole room at a glance. It is hidden, not removed, during a visit, so that its filter is kept. */
export function Overview({ dashboard, hidden, onVisit }: Props & { hidden: boolean }): ReactNode {
  const [pickedKey, pick] = useState<string | null>(null);
  const picked = dashboard.mistakes.find((mistake) => keyOf(mistake) === pickedKey);
  const groups = useMemo(
    () => dashboard.groups.filter(({ id }) => !picked || picked.groupIds.includes(id)),
    [dashboard.groups, picked],
  );
  return (
    <main hidden={hidden} className="flex min-h-0 flex-1 max-lg:flex-col-reverse max-lg:justify-end">
      {dashboard.groups.length === 0 ? (
        <div className="flex flex-1 overflow-y-auto p-4">
          <JoinCode dashboard={dashboard} />
        </div>
      ) : (
        <Grid dashboard={dashboard} groups={groups} picked={picked} onUnpick={() => pick(null)} onVisit={onVisit} />
      )}
      <div className="shrink-0 space-y-5 overflow-y-auto p-3 max-lg:border-b lg:w-60 lg:border-l">
        <Hands dashboard={dashboard} onVisit={onVisit} />
        <Mistakes dashboard={dashboard} picked={picked} onPick={pick} />
      </div>
    </main>
  );
}
