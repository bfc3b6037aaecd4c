// A drawing while states are being moved. Only their own arrows follow, and no label gives way to another.
import type { Machine, Point } from "../read.ts";
import { bendOf, edgeArrow, type Arrow } from "./arrows.ts";
import { bundleKey, type Bundle } from "./bundles.ts";
import { labelSide, type Drawing, type EdgeShape } from "./drawing.ts";
import { labelsAt, placeBlock } from "./labels.ts";
import { Obstacles } from "./obstacles.ts";
import { boundsOf, type Curve } from "./plane.ts";
import { shapeOf, type StateShape } from "./states.ts";

const NO_OBSTACLES = new Obstacles();

type Change = { was: StateShape; is: StateShape };

const carried = <At extends Point>(at: At, { was, is }: Change): At => ({
  ...at,
  x: at.x + is.center.x - was.center.x,
  y: at.y + is.center.y - was.center.y,
});

const carriedArrow = ({ curve, head }: Arrow, change: Change): Arrow => ({
  curve: curve.map((point) => carried(point, change)) as Curve,
  head: head.map((point) => carried(point, change)),
});

/** `shown` must be of the same states, start and transitions as `machine`, whose `bundles` these are. */
export function drawRoughly(machine: Machine, shown: Drawing, bundles: Map<string, Bundle>): Drawing {
  const states = machine.states.map(shapeOf);
  const changes = new Map<string | null, Change>();
  states.forEach((is, i) => is !== shown.states[i] && changes.set(is.id, { was: shown.states[i]!, is }));
  const stateOf = (id: string): StateShape => changes.get(id)?.is ?? states.find((state) => state.id === id)!;

  function followed(edge: EdgeShape): EdgeShape {
    const { key, from, to } = edge;
    if (from === to) {
      const change = changes.get(from)!;
      const labels = edge.labels.map((label) => ({ ...label, box: carried(label.box, change) }));
      return { ...edge, ...carriedArrow(edge, change), labels };
    }
    const [source, target, { block }] = [stateOf(from), stateOf(to), bundles.get(key)!];
    const bend = bendOf(source, target, states, bundles.has(bundleKey(to, from)));
    const arrow = edgeArrow(source, target, bend);
    const box = placeBlock(block, arrow.curve, labelSide(source, target, bend), NO_OBSTACLES);
    return { ...edge, ...arrow, labels: labelsAt(block, box) };
  }

  const ofStart = changes.get(machine.start);
  return {
    states,
    edges: shown.edges.map((edge) => (changes.has(edge.from) || changes.has(edge.to) ? followed(edge) : edge)),
    start: shown.start && ofStart ? carriedArrow(shown.start, ofStart) : shown.start,
    bounds: boundsOf([shown.bounds, ...[...changes.values()].map(({ is }) => is.box)]),
  };
}
