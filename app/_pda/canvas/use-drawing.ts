import { machineDrawer, type Drawing, type Machine, type Pass } from "@stackroom/document";
import { useEffect, useMemo, useState } from "react";

/** More than a frame, so that a drag's next move comes first. */
const PASS_EVERY_MS = 24;

/** A machine's drawing. What a moved state touches follows at once, and the labels that it displaces a few at a time. */
export function useDrawing(machine: Machine): Drawing {
  const [draw] = useState(machineDrawer);
  const first = useMemo(() => draw(machine), [draw, machine]);
  const [later, setLater] = useState<{ after: Pass; pass: Pass }>();
  const pass = later?.after === first ? later.pass : first;
  useEffect(() => {
    if (pass.isSettled) return;
    const timer = setTimeout(() => setLater({ after: first, pass: draw(machine) }), PASS_EVERY_MS);
    return () => clearTimeout(timer);
  }, [draw, machine, first, pass]);
  return pass.drawing;
}
