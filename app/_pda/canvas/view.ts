import type { Box, Point } from "@stackroom/document";

/** The drawing's point p is at `k · p + (x, y)` on the screen, counted from the canvas's corner. */
export type View = Point & { k: number };
export type Size = { width: number; height: number };

export const ZOOM = { least: 0.05, most: 3, fitted: 1.25 };
/** The top and the bottom have toolbars. */
const PADDING = { x: 16, y: 56 };

export const toScreen = (view: View, { x, y }: Point): Point => ({ x: view.x + view.k * x, y: view.y + view.k * y });
export const toDrawing = (view: View, { x, y }: Point): Point => ({
  x: (x - view.x) / view.k,
  y: (y - view.y) / view.k,
});

export function boxOnScreen(view: View, box: Box): Box {
  return { ...toScreen(view, box), width: view.k * box.width, height: view.k * box.height };
}

/** The part of the drawing's plane that is in sight. */
export function sightOf(view: View, { width, height }: Size): Box {
  return { ...toDrawing(view, { x: 0, y: 0 }), width: width / view.k, height: height / view.k };
}

export function contains(outer: Box, { x, y, width, height }: Box): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

function centredOn(box: Box, k: number, { width, height }: Size): View {
  return { k, x: width / 2 - k * (box.x + box.width / 2), y: height / 2 - k * (box.y + box.height / 2) };
}

/** Shows what someone with another size of canvas has in sight. */
export function viewCovering(sight: Box, size: Size): View {
  const scale = Math.min(size.width / sight.width, size.height / sight.height, ZOOM.most);
  return centredOn(sight, Math.max(scale, ZOOM.least), size);
}

export function fittedView(bounds: Box, { width, height }: Size): View {
  const scale = Math.min((width - 2 * PADDING.x) / bounds.width, (height - 2 * PADDING.y) / bounds.height, ZOOM.fitted);
  const k = bounds.width > 0 ? Math.max(scale, ZOOM.least) : 1;
  return centredOn(bounds, k, { width, height });
}
