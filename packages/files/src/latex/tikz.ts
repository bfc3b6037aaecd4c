// The canvas's drawing in the words of TikZ's automata library. Bends, loops and labels are given by name, not by
// coordinates, so that they follow a state that someone moves.
import { nameKey } from "@stackroom/automata";
import { boundsOf, pointOn, type Drawing, type EdgeShape, type Point, type StateShape } from "@stackroom/document";
import { environment, indented } from "./document.ts";
import { math } from "./escape.ts";
import { namer } from "./symbols.ts";

/** Makes labels in 11 pt Computer Modern, which is wide, take about the room that the canvas left for them. */
export const PIXELS_PER_CM = 42;
/** Anticlockwise from the right, in eighths of a turn. */
const SIDES = ["right", "above right", "above", "above left", "left", "below left", "below", "below right"];
const PLACES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
/** TikZ overflows when it bends an edge of over 36 cm, so a longer one gets control points. */
const MAX_BEND = 30 * PIXELS_PER_CM;
const STYLE = `[
    ->, >={Stealth[round]}, auto, semithick, initial text=,
    every state/.style={minimum size=1.2cm, inner sep=2pt},
    every loop/.style={min distance=11mm, looseness=6}]`;

/** In degrees, anticlockwise, though the canvas's y points down. */
const bearing = (from: Point, to: Point): number => (Math.atan2(from.y - to.y, to.x - from.x) * 180) / Math.PI;
const turn = (from: number, to: number): number => ((to - from + 540) % 360) - 180;
const eighthOf = (degrees: number): number => (Math.round(degrees / 45) + 8) % 8;
const middleOf = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
const bracketed = (options: (string | false)[]): string =>
  options.some(Boolean) ? `[${options.filter(Boolean).join(", ")}]` : "";

/** The labels stacked, in the canvas's columns. */
function labelsOf({ labels }: EdgeShape): { content: string; align: string | false } {
  const rows = new Map<number, string[]>();
  for (const { box, line } of labels) rows.set(box.y, [...(rows.get(box.y) ?? []), `$${math(line.text)}$`]);
  const lines = [...rows.values()];
  const stack = lines.map((row) => row.join(" & ")).join(" \\\\\n    ");
  const columns = lines[0]!.length;
  if (columns > 1)
    return { content: `\\begin{tabular}{${"l".repeat(columns)}}\n    ${stack}\\end{tabular}`, align: false };
  return { content: stack, align: lines.length > 1 && "align=left" };
}

function loopOptions({ curve }: EdgeShape, { center }: StateShape): { edge: string[]; node: (string | false)[] } {
  const eighth = eighthOf(bearing(center, middleOf(curve[1], curve[2])));
  if (eighth % 2 === 0) return { edge: [`loop ${SIDES[eighth]!}`], node: [] };
  return { edge: [`out=${45 * eighth + 15}`, `in=${45 * eighth - 15}`, "loop"], node: [SIDES[eighth]!] };
}

function edgeOptions(
  { curve, labels }: EdgeShape,
  from: Point,
  to: Point,
): { edge: (string | false)[]; node: (string | false)[] } {
  const heading = bearing(from, to);
  const bend = Math.round(turn(heading, bearing(from, curve[0])));
  const block = boundsOf(labels.map(({ box }) => box));
  const label = { x: block.x + block.width / 2, y: block.y + block.height / 2 };
  const away = (t: number): number => {
    const { x, y } = pointOn(curve, t);
    const [dx, dy] = [Math.abs(x - label.x), Math.abs(y - label.y)];
    return Math.hypot(Math.max(dx - block.width / 2, 0), Math.max(dy - block.height / 2, 0)) + 0.05 * (dx + dy);
  };
  const place = PLACES.reduce((best, t) => (away(t) < away(best) - 0.5 ? t : best));
  const isOnRight = turn(heading, bearing(pointOn(curve, place), label)) < 0;
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const control = (degrees: number): string =>
    `+(${Math.round(degrees)}:${Math.round((0.39 * length) / PIXELS_PER_CM)})`;
  const shape =
    length > MAX_BEND
      ? `controls={${control(heading + bend)} and ${control(heading + 180 - bend)}}`
      : `bend ${bend > 0 ? "left" : "right"}=${Math.abs(bend)}`;
  return {
    edge: [bend !== 0 && shape],
    node: [isOnRight && "swap", place !== 0.5 && `pos=${place}`],
  };
}

/** `start` is the id of the start state. */
export function tikzOf({ states, edges, start: arrow }: Drawing, start: string): string {
  const nameOf = namer(states.map(({ id }) => id));
  const keys = states.map(({ id }) => nameKey(id).replaceAll("_", ""));
  const isUsable = (key: string): boolean =>
    /^[A-Za-z\d]{1,20}$/.test(key) && keys.indexOf(key) === keys.lastIndexOf(key);
  const nodes = new Map(
    states.map((state, i) => [state.id, { state, key: isUsable(keys[i]!) ? keys[i]! : `state-${i + 1}` }]),
  );
  const origin = nodes.get(start)!.state.center;
  const cm = (pixels: number): number => Math.round((10 * pixels) / PIXELS_PER_CM) / 10;
  // The library draws the start arrow from four sides only.
  const side = SIDES[eighthOf(bearing(origin, arrow!.curve[0]))]!.split(" ").at(-1)!;

  const nodeLines = [...nodes.values()].map(({ state: { id, center, accepting, stretch }, key }) => {
    const initial = id === start && (side === "left" ? "initial" : `initial ${side}`);
    const options = bracketed(["state", initial, accepting && "accepting", stretch > 0 && "rounded rectangle"]);
    return `\\node${options} (${key}) at (${cm(center.x - origin.x)}, ${cm(origin.y - center.y)}) {$${nameOf(id)}$};`;
  });
  const edgeLines = edges
    .toSorted((a, b) => Number(a.labels[0]!.id) - Number(b.labels[0]!.id))
    .map((edge) => {
      const [from, to] = [nodes.get(edge.from)!, nodes.get(edge.to)!];
      const options =
        from === to ? loopOptions(edge, from.state) : edgeOptions(edge, from.state.center, to.state.center);
      const { content, align } = labelsOf(edge);
      return `(${from.key}) edge${bracketed(options.edge)} node${bracketed([...options.node, align])} {${content}} (${to.key})`;
    });
  const path = edges.length > 0 ? [`${["\\path", ...indented(edgeLines)].join("\n")};`] : [];
  return environment("tikzpicture", [...nodeLines, ...path], STYLE);
}
