import { conventionOf, printPda, stackAsWritten } from "@stackroom/automata";
import { drawMachine, readMachine, sketchOf } from "@stackroom/document";
import { useMemo, type ReactNode } from "react";
import { Figure } from "../../_pda/canvas/figure.tsx";
import { SymbolString } from "../../_pda/parts.tsx";
import { ACCEPTANCE_TITLES } from "../../_pda/settings.tsx";
import { useMachine } from "../../_pda/source.ts";
import { grown } from "../../_ui/shapes.tsx";
import { useDocument } from "../../_workspace/context.ts";
import { AS_TYPED, NOTHING } from "../printed.tsx";

/** What a page has room for, in CSS pixels, on A4 and on Letter. */
const ROOM = { width: 650, height: 720 };
/** Below this, labels are too small to read on paper, so the moves are listed too. */
const LEAST_SCALE = 0.5;

export function PrintedMachine({ sheetId }: { sheetId: string }): ReactNode {
  const machine = useDocument(readMachine, sheetId);
  const drawing = useMemo(() => drawMachine(machine), [machine]);
  const source = useMachine(sheetId);
  const pda = sketchOf(machine);
  if (!pda) return NOTHING;
  const { x, y, width, height } = grown(drawing.bounds, 8);
  const scale = Math.min(1, ROOM.width / width, ROOM.height / height);
  return (
    <>
      {source.status === "invalid" && <p className="text-muted">{source.label}</p>}
      <svg
        role="img"
        aria-label="State diagram"
        viewBox={`${x} ${y} ${width} ${height}`}
        width={width * scale}
        className="mx-auto max-w-full"
      >
        <Figure drawing={drawing} start={machine.start} />
      </svg>
      <p className="break-before-avoid text-muted">
        Notation: {conventionOf(machine.convention).title} · Accepts by {ACCEPTANCE_TITLES[pda.acceptBy]} · Initial
        stack:{" "}
        {pda.initialStack.length > 0 ? (
          <SymbolString symbols={stackAsWritten(pda.initialStack, machine.convention)} />
        ) : (
          "empty"
        )}
      </p>
      {scale < LEAST_SCALE && <p className={AS_TYPED}>{printPda(pda, machine.convention)}</p>}
    </>
  );
}
