import { drawMachine, type Machine } from "@stackroom/document";
import { useMemo, type ReactNode } from "react";
import { Figure } from "./figure.tsx";
import { grown } from "../../_ui/shapes.tsx";

/** A still picture of a machine, which fits the box that it is given. */
export function Diagram({ machine }: { machine: Machine }): ReactNode {
  const drawing = useMemo(() => drawMachine(machine), [machine]);
  const { x, y, width, height } = grown(drawing.bounds, 12);
  return (
    <svg role="img" aria-label="State diagram" viewBox={`${x} ${y} ${width} ${height}`} className="size-full">
      <Figure drawing={drawing} start={machine.start} />
    </svg>
  );
}
