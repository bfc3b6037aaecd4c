// The picked answers on the projector.
import type { Task } from "@stackroom/automata";
import { clsx } from "clsx";
import { CircleCheck, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import type { Judgement } from "../../../server/classroom/gallery/views.ts";
import type { Dashboard, Spotlight } from "../../../server/classroom/views.ts";
import { counted } from "../../_ui/counted.ts";
import { FittedAnswer } from "./fitted.tsx";
import { Judged, LETTERS } from "./words.tsx";

/** By the number of answers, how many times its usual size a short one is drawn. */
const ZOOMS = [4.5, 3.4, 2.8, 2.8];

function Verdict({ judgement }: { judgement: Judgement | null }): ReactNode {
  const isWrong = judgement?.code === "wrong";
  const Icon = isWrong ? CircleX : CircleCheck;
  const isJudged = !!judgement && judgement.code !== "not-judged";
  return (
    <p
      className={clsx(
        "flex min-w-0 items-center gap-2 font-semibold",
        isJudged && (isWrong ? "text-bad" : "text-good"),
      )}
    >
      {isJudged && <Icon className="size-6 shrink-0" aria-hidden />}
      <span className="min-w-0 wrap-anywhere">
        <Judged judgement={judgement} />
      </span>
    </p>
  );
}

/** Groups of absentees are not counted, unless they have found it. */
function Found({ dashboard: { groups, students }, itemId }: { dashboard: Dashboard; itemId: string }): ReactNode {
  const here = new Set(students.flatMap(({ presence, groupId }) => (presence === "offline" ? [] : [groupId])));
  const found = groups.filter(({ cells }) => cells[itemId]?.status === "right");
  const all = new Set([...found, ...groups.filter(({ id }) => here.has(id))]);
  return (
    <p className="font-semibold text-good tabular-nums">
      Found by {found.length} of {counted(all.size, "group")}
    </p>
  );
}

type Props = { dashboard: Dashboard; spotlight: Spotlight; task: Task };

export function Exhibits({ dashboard, spotlight, task }: Props): ReactNode {
  const { exhibits = [], showsVerdicts, handedOutAs } = spotlight;
  // Machines are drawn wide, so two are larger one above the other.
  const inOneColumn = task.kind === "build-pda" ? 2 : 1;
  const isSought = dashboard.lesson.items.some(({ id }) => id === handedOutAs);
  return (
    <div
      className={clsx(
        "grid min-h-0 flex-1 auto-rows-[minmax(12rem,1fr)] gap-3",
        exhibits.length > inOneColumn && "md:grid-cols-2",
      )}
    >
      {exhibits.map(({ answer, groups, judgement }, i) => {
        const label = exhibits.length > 1 ? `Answer ${LETTERS[i]}` : "An answer";
        return (
          <section key={i} aria-label={label} className="flex min-h-0 min-w-0 flex-col rounded-2xl border bg-surface">
            <div className="flex items-center gap-3 px-4 pt-2.5 text-xl">
              {exhibits.length > 1 && (
                <h3 className="grid size-9 shrink-0 place-items-center rounded-full bg-accent font-bold text-on-accent">
                  {LETTERS[i]}
                </h3>
              )}
              {isSought && <h3 className="font-semibold">Find a word that this answer gets wrong</h3>}
              {showsVerdicts && <Verdict judgement={judgement} />}
              <div className="ml-auto shrink-0 text-muted">
                {isSought ? (
                  <Found dashboard={dashboard} itemId={handedOutAs!} />
                ) : (
                  groups > 0 && counted(groups, "group")
                )}
              </div>
            </div>
            <FittedAnswer
              task={task}
              answer={answer}
              most={ZOOMS[exhibits.length - 1]}
              className="flex-1 px-4 pb-3 text-xl"
            />
          </section>
        );
      })}
    </div>
  );
}
