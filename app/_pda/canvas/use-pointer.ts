import { distanceToState, type Box, type Point } from "@stackroom/document";
import { useRef, useState, type ComponentProps, type PointerEvent } from "react";
import { onBackground, onHandle, onParts, onState, whileConnecting, type Gesture } from "./gestures.ts";
import { stateNear } from "./places.ts";
import type { Editor } from "./use-editor.ts";
import type { Viewport } from "./use-viewport.ts";

export type Pointer = {
  handlers: ComponentProps<"div">;
  hovered: string | undefined;
  /** Where the pointer is, while a transition is being drawn. */
  aim: Point | null;
  /** The area that is being selected. */
  area: Box | null;
  dragging: boolean;
};

/** In screen pixels. A finger wobbles more than a mouse. */
const SLOP = { mouse: 4, touch: 10 };
/** A handle comes only on the state, so that it hides no label from a pointer that is on its way there. */
const HOVER_REACH = { coming: 6, staying: 38 };
const DOUBLE_TAP = { ms: 450, pixels: 24 };

type Touchdown = { clientX: number; clientY: number; timeStamp: number };
const apart = (a: Touchdown, b: Touchdown): number => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
const touchdownOf = ({ clientX, clientY, timeStamp }: PointerEvent): Touchdown => ({ clientX, clientY, timeStamp });

/** Turns pointer events into gestures. It counts double taps itself, since touch screens send no `dblclick` here. */
export function usePointer(editor: Editor, { pointAt, view }: Viewport): Pointer {
  const [hovered, setHovered] = useState<string>();
  const [aim, setAim] = useState<Point | null>(null);
  const [area, setArea] = useState<Box | null>(null);
  const [dragging, setDragging] = useState(false);
  const current = useRef<{ gesture: Gesture; from: Touchdown; moved: boolean }>(null);
  const lastTap = useRef<Touchdown>(null);

  function gestureOf(event: PointerEvent): Gesture {
    const press = { editor, at: pointAt(event), scale: view.k, adding: event.shiftKey || editor.selecting };
    const hit = (event.target as Element).closest<SVGElement>("[data-part], [data-edge], [data-handle]")?.dataset ?? {};
    if (editor.source !== null) return whileConnecting(press, editor.source);
    if (hit.handle) return onHandle(press, hit.handle);
    if (hit.part) return hit.state ? onState(press, hit.part) : onParts(press, [hit.part]);
    const ids = editor.drawing.edges.find(({ key }) => key === hit.edge)?.labels.map(({ id }) => id);
    return ids ? onParts(press, ids) : onBackground(press, setArea);
  }

  function hoveredAt(at: Point): string | undefined {
    const held = editor.drawing.states.find(({ id }) => id === hovered);
    const stays = held && distanceToState(held, at) <= HOVER_REACH.staying / view.k;
    return stateNear(editor.drawing, at, HOVER_REACH.coming / view.k)?.id ?? (stays ? hovered : undefined);
  }

  function end(): void {
    current.current?.gesture.end?.();
    current.current = null;
    setDragging(false);
    setAim(null);
  }

  const handlers: Pointer["handlers"] = {
    onPointerDown(event) {
      // A second finger makes it a pinch.
      end();
      if (!event.isPrimary || event.button !== 0) return;
      event.currentTarget.focus({ preventScroll: true });
      event.currentTarget.setPointerCapture(event.pointerId);
      current.current = { gesture: gestureOf(event), from: touchdownOf(event), moved: false };
    },
    onPointerMove(event) {
      const [press, at] = [current.current, pointAt(event)];
      setAim(editor.source === null ? null : at);
      if (!press) return setHovered(hoveredAt(at));
      press.moved ||= apart(press.from, event) > (event.pointerType === "mouse" ? SLOP.mouse : SLOP.touch);
      if (!press.moved) return;
      setDragging(true);
      press.gesture.drag?.(at);
    },
    onPointerUp(event) {
      const [press, last] = [current.current, lastTap.current];
      if (!press) return;
      const isSecond =
        last !== null &&
        press.from.timeStamp - last.timeStamp < DOUBLE_TAP.ms &&
        apart(last, event) < DOUBLE_TAP.pixels;
      lastTap.current = press.moved || isSecond ? null : touchdownOf(event);
      if (press.moved) press.gesture.drop?.(pointAt(event));
      else press.gesture.tap?.(isSecond);
      end();
    },
    onPointerCancel: end,
    onBlur: () => void (lastTap.current = null),
    onPointerLeave: () => setHovered(undefined),
    // The click that a browser makes up after a touch would land on whatever the touch has just opened.
    onTouchEndCapture: (event) => event.cancelable && event.preventDefault(),
    // The focus stays on the canvas, so that keys act on the selection and not on the part last pressed.
    onMouseDownCapture: (event) => event.preventDefault(),
  };
  return { handlers, hovered, aim, area, dragging };
}
