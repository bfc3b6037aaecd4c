// The labels of one arrow form a block, which takes the nearest free place beside the arrow, or else the least crowded.
import type { Point } from "../read.ts";
import type { Obstacles } from "./obstacles.ts";
import { angleOf, boxAround, clamp, distance, mix, pointOn, step, type Box, type Curve } from "./plane.ts";
import type { TextLine } from "./typeset.ts";

/** `id` is the transition's. The line is centred in `box`, or starts at its left in a block of several. */
export type LabelShape = { id: string; line: TextLine; box: Box; align: "start" | "middle" };
/** Labels whose boxes count from the block's top left corner. */
export type LabelBlock = { labels: LabelShape[]; width: number; height: number };

const [ROW_HEIGHT, COLUMN_GAP] = [22, 20];
const ROWS_IN_ONE_COLUMN = 8;
const SHARES = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];
const GAPS = [6, 20, 44, 80];

/** Stacks labels. A tall stack breaks into columns, so that the block grows both ways. */
export function blockOf(lines: { id: string; line: TextLine }[]): LabelBlock {
  const rows = Math.ceil(lines.length / Math.ceil(Math.sqrt(lines.length / ROWS_IN_ONE_COLUMN)));
  const align = lines.length > 1 ? "start" : "middle";
  const labels: LabelShape[] = [];
  let x = 0;
  for (let first = 0; first < lines.length; first += rows) {
    const column = lines.slice(first, first + rows);
    const width = column.reduce((widest, { line }) => Math.max(widest, line.width), 0);
    for (const [row, label] of column.entries()) {
      labels.push({ ...label, align, box: { x, y: row * ROW_HEIGHT, width, height: ROW_HEIGHT } });
    }
    x += width + COLUMN_GAP;
  }
  return { labels, width: x - COLUMN_GAP, height: rows * ROW_HEIGHT };
}

/** The block's box, `gap` away from the line through `point` that faces `angle`, with a side or a corner towards `point`. */
export function boxBeside({ width, height }: LabelBlock, point: Point, angle: number, gap = GAPS[0]!): Box {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [x, y] = [(clamp(1.6 * cos, -1, 1) * width) / 2, (clamp(1.6 * sin, -1, 1) * height) / 2];
  const intrusion = (Math.abs(cos) * width + Math.abs(sin) * height) / 2 - (x * cos + y * sin);
  return boxAround(step({ x: point.x + x, y: point.y + y }, angle, gap + intrusion), width, height);
}

/** Finds the block a place beside a curve. `side` is the one to try first: 1 for the traveller's left, −1 for the right. */
export function placeBlock(block: LabelBlock, curve: Curve, side: number, obstacles: Obstacles): Box {
  let best: { box: Box; cost: number } | undefined;
  // The inside of a bend often faces another arrow.
  const switching = distance(pointOn(curve, 0.5), mix(curve[0], curve[3], 0.5)) > 2 ? 400 : 18;
  for (const gap of GAPS) {
    for (const [i, t] of SHARES.entries()) {
      for (const turn of [side, -side]) {
        // A label far from the middle of its arrow could be taken for another's, so straying has a price too.
        const straying = 8 * (gap - GAPS[0]!) + 5 * i + (turn === side ? 0 : switching);
        if (best && straying >= best.cost) continue;
        const heading = angleOf(pointOn(curve, t - 0.01), pointOn(curve, t + 0.01));
        const box = boxBeside(block, pointOn(curve, t), heading - (turn * Math.PI) / 2, gap);
        const cost = straying + obstacles.costOf(box, best && best.cost - straying);
        if (!best || cost < best.cost) best = { box, cost };
      }
    }
  }
  return best!.box;
}

export function labelsAt({ labels }: LabelBlock, { x, y }: Point): LabelShape[] {
  return labels.map((label) => ({ ...label, box: { ...label.box, x: x + label.box.x, y: y + label.box.y } }));
}
