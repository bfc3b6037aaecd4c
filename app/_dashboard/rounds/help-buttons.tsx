import { Check, UserRoundCheck } from "lucide-react";
import type { MouseEvent, ReactNode } from "react";
import type { DashboardGroup } from "../../../server/classroom/views.ts";
import { Button } from "../../_ui/button.tsx";
import type { Rounds } from "./use-rounds.ts";

/** These buttons change places as soon as one is pressed, so the second half of a double click would hit another. */
export const once =
  (run: () => void) =>
  ({ detail }: MouseEvent): void => {
    if (detail <= 1) run();
  };

/** Takes one group, ends the help, or says who else has it. */
export function HelpButtons({ group, rounds }: { group: DashboardGroup; rounds: Rounds }): ReactNode {
  const call = rounds.callOf(group.id);
  if (!call?.helper) {
    return (
      (call || rounds.lesson.status === "live") && (
        <Button icon={UserRoundCheck} aria-label={`Take ${group.name}`} onClick={once(() => rounds.take([group.id]))}>
          Take
        </Button>
      )
    );
  }
  if (!rounds.isMine(call)) {
    return (
      <span className="max-w-48 truncate rounded-full bg-accent-soft px-2.5 py-1 text-[13px] text-accent">
        {call.helper.name} is with them
      </span>
    );
  }
  return (
    <>
      <Button
        look="primary"
        icon={Check}
        aria-label={`Done with ${group.name}`}
        onClick={once(() => rounds.finish(call))}
      >
        Done
      </Button>
      <Button look="quiet" onClick={once(rounds.leave)}>
        Put back
      </Button>
    </>
  );
}
