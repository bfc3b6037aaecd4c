import { clsx } from "clsx";
import { CircleCheck } from "lucide-react";
import type { ReactNode } from "react";
import type { Poll, Tally } from "../../server/classroom/views.ts";
import { counted } from "../_ui/counted.ts";
import { WordView } from "../_ui/math.tsx";

function Bars({ tally: { yes, no }, accepted }: { tally: Tally; accepted: boolean | null }): ReactNode {
  const bar = (label: string, votes: number, isTrue: boolean): ReactNode => (
    <li className="col-span-3 grid grid-cols-subgrid items-center">
      <span className="flex items-center gap-1 font-medium">
        {label} {isTrue && <CircleCheck className="size-[1em] text-good" aria-hidden />}
      </span>
      <span className="h-[0.9em] rounded-full bg-surface">
        <span
          className={clsx("block h-full rounded-full transition-[width]", isTrue ? "bg-good" : "bg-accent")}
          style={{ width: `${(100 * votes) / Math.max(1, yes + no)}%` }}
        />
      </span>
      <span className="text-right tabular-nums">{votes}</span>
    </li>
  );
  return (
    <ul aria-label="Votes" className="grid min-w-48 flex-1 grid-cols-[3.2em_1fr_2em] gap-x-2 sm:max-w-[28em]">
      {bar("Yes", yes, accepted === true)}
      {bar("No", no, accepted === false)}
    </ul>
  );
}

export function votesSoFar({ tally }: Poll): string {
  const votes = (tally?.yes ?? 0) + (tally?.no ?? 0);
  return `${counted(votes, "vote")} so far`;
}

/** `isCompact`: on a phone, the question and its buttons share a line. `children` are what this person can do. */
type Props = { poll: Poll; isCompact?: boolean; children?: ReactNode };

/** The question, the tally once it is shown, and then the truth. */
export function PollView({ poll, isCompact, children }: Props): ReactNode {
  const word = <WordView word={poll.word ? [poll.word] : []} />;
  return (
    <section
      aria-label="Poll"
      className={clsx(
        "flex shrink-0 flex-wrap items-center gap-x-6 gap-y-2 border-t bg-accent-soft px-4 py-3",
        isCompact && "max-sm:gap-x-3 max-sm:gap-y-0.5 max-sm:px-3 max-sm:py-1.5 max-sm:text-[13px]",
      )}
    >
      <div className={clsx("min-w-0", isCompact && (poll.phase === "voting" ? "max-sm:flex-1" : "max-sm:w-full"))}>
        <p className="text-[0.85em] wrap-anywhere text-muted">
          About “{poll.sheetTitle}”{poll.accepted !== null && ", as it was when the word was run"}
        </p>
        <h2 aria-live="polite" className="text-[1.2em] font-semibold">
          {poll.accepted === null ? (
            <>Is {word} accepted?</>
          ) : (
            <>
              {word} is {poll.accepted ? "accepted" : "not accepted"}.
            </>
          )}
        </h2>
      </div>
      {poll.phase !== "voting" && poll.tally && <Bars tally={poll.tally} accepted={poll.accepted} />}
      {children}
    </section>
  );
}
