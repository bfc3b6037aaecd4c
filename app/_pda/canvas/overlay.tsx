// What the canvas draws over the machine while someone edits. It keeps its size on the screen at any zoom.
import type { Point, StateShape } from "@stackroom/document";
import { MoveRight } from "lucide-react";
import type { ReactNode } from "react";
import { TARGET_REACH } from "./gestures.ts";
import { ACCENT } from "./looks.ts";
import { stateNear } from "./places.ts";
import { Ring } from "../../_ui/shapes.tsx";
import type { Editor } from "./use-editor.ts";
import type { Pointer } from "./use-pointer.ts";

function Handle({ state, scale, hidden }: { state: StateShape; scale: number; hidden: boolean }): ReactNode {
  const x = state.box.x + state.box.width + 15 / scale;
  return (
    <g
      data-handle={state.id}
      transform={`translate(${x} ${state.center.y}) scale(${1 / scale})`}
      opacity={hidden ? 0 : 1}
      className="cursor-crosshair"
    >
      <title>Drag to a state to add a transition</title>
      <circle cx={4} r={19} fill="transparent" />
      <circle r={11} fill={ACCENT} stroke="var(--color-surface)" strokeWidth={2} />
      <MoveRight x={-7} y={-7} size={14} strokeWidth={2.5} className="text-on-accent" />
    </g>
  );
}

function Connection({ from, to, aim }: { from: StateShape; to: StateShape | undefined; aim: Point }): ReactNode {
  const end = to?.center ?? aim;
  const { x, y } = from.center;
  const loop = `M${x - 12},${y - from.radius}c-24,-54 48,-54 24,0`;
  return (
    <g fill="none" stroke={ACCENT} strokeWidth={2} strokeDasharray="6 5" pointerEvents="none">
      <path d={to === from ? loop : `M${x},${y}L${end.x},${end.y}`} />
      {to ? <Ring state={to} by={5} strokeDasharray="none" /> : <circle cx={aim.x} cy={aim.y} r={28} opacity={0.6} />}
    </g>
  );
}

export function Overlay({ editor, pointer, scale }: { editor: Editor; pointer: Pointer; scale: number }): ReactNode {
  const { drawing, selection, source } = editor;
  const { hovered, aim, area } = pointer;
  const from = drawing.states.find(({ id }) => id === source);
  const handled = drawing.states.filter(({ id }) => id === hovered || (selection.length === 1 && id === selection[0]));
  return (
    <>
      {/* A handle stays while it is dragged, because a touch ends on the element where it began. */}
      {editor.draft === null &&
        handled.map((state) => <Handle key={state.id} state={state} scale={scale} hidden={from !== undefined} />)}
      {from && aim && <Connection from={from} to={stateNear(drawing, aim, TARGET_REACH)} aim={aim} />}
      {area && <rect {...area} fill={ACCENT} fillOpacity={0.08} stroke={ACCENT} strokeWidth={1 / scale} />}
    </>
  );
}
