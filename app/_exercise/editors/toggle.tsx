import { setTick, type Tick } from "@stackroom/document";
import { Square, SquareCheck } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../_ui/button.tsx";
import { useWorkspace } from "../../_workspace/context.ts";

type Props = { sheetId: string; tick: Tick; on: boolean; faulty?: boolean; children: ReactNode };

/** Puts one member into a shared set, or takes it out. */
export function Toggle({ sheetId, tick, on, faulty, children }: Props): ReactNode {
  const { doc, canEdit } = useWorkspace();
  return (
    <Button
      icon={on ? SquareCheck : Square}
      aria-pressed={on}
      disabled={!canEdit}
      onClick={() => setTick(doc, sheetId, tick, !on)}
      className={faulty ? "h-11! border-bad! bg-bad-soft!" : "h-11! aria-pressed:border-accent"}
    >
      <span className="font-math text-lg font-normal">{children}</span>
    </Button>
  );
}
