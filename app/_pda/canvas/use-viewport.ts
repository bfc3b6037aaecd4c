import type { Box, Point } from "@stackroom/document";
import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent } from "d3-zoom";
import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState, type RefObject } from "react";
import { useLeaderSight, useOwnSight } from "../../_workspace/sight.ts";
import { contains, fittedView, sightOf, toDrawing, viewCovering, ZOOM, type Size, type View } from "./view.ts";

export type Viewport = {
  view: View;
  size: Size;
  /** Where in the drawing a pointer is. */
  pointAt: (event: { clientX: number; clientY: number }) => Point;
  /** Shows all of the drawing, or of `box`, and keeps it in sight until the person takes over. */
  fit: (box?: Box) => void;
  /** Moves just enough to bring a box into sight. */
  reveal: (box: Box) => void;
  zoomBy: (factor: number) => void;
};

export const ZOOM_STEP = 1.3;
const LINE_HEIGHT = 16;
const pixelsOf = (delta: number, { deltaMode }: WheelEvent): number => (deltaMode === 0 ? delta : delta * LINE_HEIGHT);

/** A drag on the background pans, and so does the wheel; a pinch, or the wheel with Ctrl, zooms. */
function startsZoom(event: MouseEvent, editable: boolean): boolean {
  if (event.type === "wheel") return event.ctrlKey || event.metaKey;
  if (event.button) return event.button === 1;
  return (
    !editable || !(event.shiftKey || (event.target as Element).closest("[data-state], [data-handle], [data-selecting]"))
  );
}

export function useViewport(surface: RefObject<HTMLDivElement | null>, bounds: Box, editable: boolean): Viewport {
  const [view, setView] = useState<View>({ x: 0, y: 0, k: 1 });
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const [behavior] = useState(() =>
    zoom<HTMLDivElement, unknown>()
      .scaleExtent([ZOOM.least, ZOOM.most])
      .touchable(true)
      .wheelDelta((event) => -Math.max(-25, Math.min(25, pixelsOf(event.deltaY, event))) / 80),
  );
  const following = useRef(true);

  useEffect(() => {
    const element = surface.current!;
    const listening = new AbortController();
    behavior
      .filter((event: MouseEvent) => startsZoom(event, editable))
      .on("zoom", ({ transform: { x, y, k } }: D3ZoomEvent<HTMLDivElement, unknown>) => setView({ x, y, k }));
    const takeOver = (): void => void (following.current = false);
    const pan = (event: WheelEvent): void => {
      takeOver();
      event.preventDefault();
      if (startsZoom(event, editable)) return;
      const { k } = zoomTransform(element);
      behavior.translateBy(select(element), -pixelsOf(event.deltaX, event) / k, -pixelsOf(event.deltaY, event) / k);
    };
    element.addEventListener("pointerdown", takeOver, { signal: listening.signal });
    element.addEventListener("wheel", pan, { signal: listening.signal, passive: false });
    // A double click or a double tap adds a state, so it must not zoom too.
    select(element).call(behavior).on("dblclick.zoom", null);
    const observer = new ResizeObserver(() => setSize({ width: element.clientWidth, height: element.clientHeight }));
    observer.observe(element);
    return () => {
      observer.disconnect();
      listening.abort();
      select(element).on(".zoom", null);
    };
  }, [surface, behavior, editable]);

  function fit(box = bounds): void {
    following.current = true;
    const { x, y, k } = fittedView(box, size);
    behavior.transform(select(surface.current!), zoomIdentity.translate(x, y).scale(k));
  }

  const follow = useEffectEvent((always: boolean) => {
    if (following.current && size.width > 0 && (always || !contains(sightOf(view, size), bounds))) fit();
  });
  useLayoutEffect(() => follow(true), [size]);
  useLayoutEffect(() => follow(false), [bounds]);

  const sight = sightOf(view, size);
  useOwnSight("canvas", size.width === 0 || contains(sight, bounds) ? "whole" : sight);
  function adopt(theirs: Box | "whole"): void {
    if (size.width === 0) return;
    if (theirs === "whole") return fit();
    following.current = false;
    const { x, y, k } = viewCovering(theirs, size);
    behavior.transform(select(surface.current!), zoomIdentity.translate(x, y).scale(k));
  }
  useLeaderSight("canvas", adopt, size);

  return {
    view,
    size,
    fit,
    pointAt({ clientX, clientY }) {
      const { left, top } = surface.current!.getBoundingClientRect();
      return toDrawing(view, { x: clientX - left, y: clientY - top });
    },
    reveal(box) {
      const shift = (axis: keyof Point, side: keyof Size): number =>
        Math.max(sight[axis] - box[axis], Math.min(0, sight[axis] + sight[side] - box[axis] - box[side]));
      behavior.translateBy(select(surface.current!), shift("x", "width"), shift("y", "height"));
    },
    zoomBy(factor) {
      following.current = false;
      behavior.scaleBy(select(surface.current!), factor);
    },
  };
}
