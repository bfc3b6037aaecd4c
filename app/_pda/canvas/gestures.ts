// What a press on the canvas turns into. Mouse, pen and finger all take the same path.
import type { Box, Point } from "@stackroom/document";
import type { Places } from "./edits.ts";
import { aligned, boxBetween, partsWithin, stateNear } from "./places.ts";
import { throttle } from "./throttle.ts";
import type { Editor } from "./use-editor.ts";

/** `drag` and `drop` come only once the pointer has really moved, and `tap` only if it has not. */
export type Gesture = {
  drag?: (at: Point) => void;
  drop?: (at: Point) => void;
  tap?: (isSecond: boolean) => void;
  /** Comes last, however the gesture ends. */
  end?: () => void;
};

/** Where a press began. `scale` is the zoom, and `adding` says that Shift was down or "Select several" is on. */
export type Press = { editor: Editor; at: Point; scale: number; adding: boolean };

const WRITE_EVERY_MS = 60;
const SNAP_PIXELS = 8;
/** How far outside a state a connection may end and still mean that state. */
export const TARGET_REACH = 24;

function snapped({ editor, scale }: Press, point: Point, moving: string[] = []): Point {
  const others = editor.drawing.states.filter(({ id }) => !moving.includes(id)).map(({ center }) => center);
  return aligned(point, others, SNAP_PIXELS / scale);
}

function choose({ editor: { selection, select }, adding }: Press, ids: string[]): void {
  const rest = selection.filter((id) => !ids.includes(id));
  if (!adding) select(ids);
  else select(selection.length - rest.length === ids.length ? rest : [...rest, ...ids]);
}

/** On a label, or on an arrow, which stands for all its labels. */
export function onParts(press: Press, ids: string[]): Gesture {
  return { tap: (isSecond) => (isSecond && !press.adding ? press.editor.edit(ids[0]!) : choose(press, ids)) };
}

export function onState(press: Press, id: string): Gesture {
  const { editor } = press;
  const ids = editor.selection.includes(id) ? editor.selection : [id];
  const moving = editor.drawing.states.filter((state) => ids.includes(state.id));
  const origin = moving.find((state) => state.id === id)!.center;
  const writing = throttle(WRITE_EVERY_MS);
  let hasWritten = false;
  function write(places: Places): void {
    editor.edits.move(places, hasWritten);
    hasWritten = true;
  }
  return {
    ...onParts(press, [id]),
    drag(at) {
      const to = snapped(press, { x: origin.x + at.x - press.at.x, y: origin.y + at.y - press.at.y }, ids);
      const shifted = ({ x, y }: Point): Point => ({ x: x + to.x - origin.x, y: y + to.y - origin.y });
      const places = new Map(moving.map((state) => [state.id, shifted(state.center)]));
      // A snap can hold a state still, and a write that changes nothing would start no step to undo.
      if (!hasWritten && to.x === origin.x && to.y === origin.y) return;
      editor.select(ids);
      editor.preview(places);
      writing.run(() => write(places));
    },
    end() {
      writing.flush();
      editor.preview(null);
    },
  };
}

function finishConnecting(press: Press, from: string, at: Point): void {
  press.editor.connect(from, stateNear(press.editor.drawing, at, TARGET_REACH)?.id ?? snapped(press, at));
}

/** A drag from the handle connects at once; after a tap on it, the next tap chooses the end. */
export function onHandle(press: Press, from: string): Gesture {
  const start = (): void => press.editor.startConnecting(from);
  return { tap: start, drag: start, drop: (at) => finishConnecting(press, from, at) };
}

export function whileConnecting(press: Press, from: string): Gesture {
  return { tap: () => finishConnecting(press, from, press.at) };
}

/** A plain drag on the background pans, which is the viewport's business. With Shift, it selects an area. */
export function onBackground(press: Press, showArea: (area: Box | null) => void): Gesture {
  const { editor } = press;
  if (!press.adding)
    return { tap: (isSecond) => (isSecond ? editor.addState(snapped(press, press.at)) : editor.select([])) };
  return {
    tap: () => editor.selecting && editor.select([]),
    drag(at) {
      const area = boxBetween(press.at, at);
      showArea(area);
      editor.select([...new Set([...editor.selection, ...partsWithin(editor.drawing, area)])]);
    },
    end: () => showArea(null),
  };
}
