import type { Drawing, EdgeShape, LabelShape, StateShape } from "@stackroom/document";
import { memo, useState, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { NEW_TRANSITION } from "./drafts.ts";
import { ACCENT, fillOf, inkOf, lookOfArrow, type Look, type Looks } from "./looks.ts";
import { ArrowLine, grown, Line, pathOf, Ring } from "../../_ui/shapes.tsx";

/** Looks are made anew for each drawing, and few of them differ. */
function isSame(before: unknown, after: unknown): boolean {
  if (before === after) return true;
  if (typeof before !== "object" || typeof after !== "object" || !before || !after) return false;
  const [a, b] = [before, after] as [Record<string, unknown>, Record<string, unknown>];
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key]));
}

const FOCUS_RING = "hidden group-focus-visible:inline";

function partProps(id: string, name: string, look: Look | undefined, editable: boolean): ComponentProps<"g"> {
  const shared = { "data-part": id, "data-lit": look?.lit, "aria-label": name };
  if (!editable) return { ...shared, role: "img" };
  const className = "group cursor-pointer outline-none";
  return { ...shared, role: "button", tabIndex: 0, "aria-pressed": look?.selected === true, className };
}

type StateProps = { state: StateShape; isStart: boolean; look: Look | undefined; editable: boolean };

const State = memo(function State({ state, isStart, look, editable }: StateProps) {
  const { id, name, accepting, center } = state;
  const said = [`State ${name.text}`, isStart && "start", accepting && "accepting"].filter(Boolean).join(", ");
  const ink = inkOf(look);
  return (
    <g data-state={name.text} {...partProps(id, said, look, editable)}>
      <title>{look?.flag?.message ?? name.text}</title>
      {look?.halo && <Ring state={state} by={4} stroke={look.halo} strokeWidth={8} opacity={0.35} />}
      <Ring
        state={state}
        by={0}
        fill={fillOf(look) ?? "var(--color-surface)"}
        stroke={ink}
        strokeWidth={look?.lit ? 2.5 : 1.5}
        strokeDasharray={look?.flag?.tone === "faded" ? "5 4" : undefined}
      />
      {accepting && <Ring state={state} by={-4.5} stroke={ink} strokeWidth={1.3} />}
      <Line line={name} x={center.x} y={center.y + 0.22 * name.size} textAnchor="middle" fill={ink} />
      {editable && <Ring state={state} by={6} stroke={ACCENT} strokeWidth={2} className={FOCUS_RING} />}
    </g>
  );
}, isSame);

type LabelProps = { label: LabelShape; ends: string; look: Look | undefined; editable: boolean };

function Label({ label: { id, line, box: now, align }, ends, look, editable }: LabelProps): ReactNode {
  // The browser lays out a text again if its coordinates change, and not if it is carried. But a transform on every
  // label would slow each frame, so one that has never moved has none.
  const [{ x, y }] = useState(now);
  const box = { ...now, x, y };
  const transform = now.x === x && now.y === y ? undefined : `translate(${now.x - x} ${now.y - y})`;
  const plate = { ...box, x: box.x - 5, width: box.width + 10, rx: 5 };
  return (
    <g
      data-label={line.text}
      transform={transform}
      {...partProps(id, `Transition ${ends}: ${line.text}`, look, editable)}
    >
      <title>{look?.flag?.message ?? line.text}</title>
      <rect {...plate} fill={fillOf(look) ?? "transparent"} />
      {look?.halo && <rect {...plate} fill={look.halo} fillOpacity={0.14} stroke={look.halo} strokeOpacity={0.6} />}
      <Line
        line={line}
        x={align === "middle" ? box.x + box.width / 2 : box.x}
        y={box.y + box.height / 2 + 0.28 * line.size}
        textAnchor={align}
        fill={id === NEW_TRANSITION ? "none" : inkOf(look)}
      />
      {editable && (
        <rect {...grown(plate, 1)} rx={6} fill="none" stroke={ACCENT} strokeWidth={2} className={FOCUS_RING} />
      )}
    </g>
  );
}

type EdgeProps = { edge: EdgeShape; ends: string; looks: (Look | undefined)[]; editable: boolean };

const Edge = memo(function Edge({ edge, ends, looks, editable }: EdgeProps) {
  const look = lookOfArrow(looks);
  return (
    <g>
      <path
        data-edge={edge.key}
        d={pathOf(edge)}
        fill="none"
        stroke={look.halo ?? "transparent"}
        strokeWidth={look.halo ? 8 : 16}
        // `opacity` would have the browser paint each edge as a group of its own.
        strokeOpacity={0.25}
        className={editable ? "cursor-pointer" : undefined}
      />
      <g pointerEvents="none">
        <ArrowLine arrow={edge} color={inkOf(look)} bold={look.lit !== undefined} />
      </g>
      {edge.labels.map((label, i) => (
        <Label key={label.id} label={label} ends={ends} look={looks[i]} editable={editable} />
      ))}
    </g>
  );
}, isSame);

export type FigureProps = { drawing: Drawing; start: string | null; looks?: Looks; editable?: boolean };
export type Shape = EdgeShape | StateShape;
/** What a shape's SVG depends on besides the shape. `names` are the states', by id. */
export type Setting = Omit<FigureProps, "drawing"> & { names: Map<string, string> };

export const settingOf = ({ drawing, start, looks, editable }: FigureProps): Setting => ({
  start,
  looks,
  editable,
  names: new Map(drawing.states.map(({ id, name }) => [id, name.text])),
});

export const keyOf = (shape: Shape): string => ("key" in shape ? shape.key : shape.id);

/** A shape's SVG, in the drawing's own coordinates. */
export function elementOf(shape: Shape, { names, start, looks, editable = false }: Setting): ReactElement {
  if ("id" in shape) {
    const { id } = shape;
    return <State key={id} state={shape} isStart={id === start} look={looks?.get(id)} editable={editable} />;
  }
  return (
    <Edge
      key={shape.key}
      edge={shape}
      ends={`from ${names.get(shape.from)} to ${names.get(shape.to)}`}
      looks={shape.labels.map(({ id }) => looks?.get(id))}
      editable={editable}
    />
  );
}

/** Whether `elementOf` would give the same for both. A drag asks this of every shape, so it makes no element. */
export function looksAlike(shape: Shape, a: Setting, b: Setting): boolean {
  if (a.start !== b.start || a.editable !== b.editable) return false;
  if ("key" in shape) {
    const { from, to } = shape;
    if (a.names.get(from) !== b.names.get(from) || a.names.get(to) !== b.names.get(to)) return false;
  }
  if (a.looks === b.looks) return true;
  return ("key" in shape ? shape.labels : [shape]).every(({ id }) => isSame(a.looks?.get(id), b.looks?.get(id)));
}

export function StartArrow({ drawing }: { drawing: Drawing }): ReactNode {
  return drawing.start && <ArrowLine arrow={drawing.start} color={inkOf()} />;
}

/** A whole drawing, to go inside one `svg`. States lie above arrows. */
export const Figure = memo(function Figure(props: FigureProps) {
  const { drawing } = props;
  const setting = settingOf(props);
  return (
    <g className="font-math">
      <StartArrow drawing={drawing} />
      {drawing.edges.map((edge) => elementOf(edge, setting))}
      {drawing.states.map((state) => elementOf(state, setting))}
    </g>
  );
});
