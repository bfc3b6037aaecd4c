import { machineDrawer, type Drawing, type Machine, type Pass } from "@stackroom/document";
import { useLayoutEffect, useMemo, useState } from "react";

/** Longer than the gap between two moves of a drag, one's own or a classmate's. */
const REST_MS = 200;
const FRAME_MS = 20;
const SLICE_MS = 2;

/** A machine's drawing. A moved state and its arrows follow at once. In a large machine, the rest gives way once it rests. */
export function useDrawing(machine: Machine): Drawing {
  const [draw] = useState(machineDrawer);
  const first = useMemo(() => draw(machine), [draw, machine]);
  const [later, setLater] = useState<{ after: Pass; drawing: Drawing }>();
  // Not a passive effect, whose timer could still ask for the last machine after this one has been drawn.
  useLayoutEffect(() => {
    if (first.isSettled) return;
    let shown = first.drawing;
    let timer = setTimeout(settle, REST_MS);
    function settle(): void {
      const until = performance.now() + SLICE_MS;
      let pass: Pass;
      do pass = draw(machine);
      while (!pass.isSettled && pass.drawing === shown && performance.now() < until);
      if (!pass.isSettled) timer = setTimeout(settle, pass.drawing === shown ? 0 : FRAME_MS);
      if (pass.drawing !== shown) setLater({ after: first, drawing: (shown = pass.drawing) });
    }
    return () => clearTimeout(timer);
  }, [draw, machine, first]);
  return later?.after === first ? later.drawing : first.drawing;
}
