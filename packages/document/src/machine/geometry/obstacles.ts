// What is on the page so far, filed by grid cell, so that judging a place looks only at its neighbourhood.
import { remembered } from "../remember.ts";
import { boundsOf, boxAround, clamp, distance, overlapArea, pointOn, type Box, type Curve } from "./plane.ts";

const CELL = 96;
const DOT = { size: 8, spacing: 12, most: 48 };
/** Text across a line can still be read; text across text or a state cannot. */
const WEIGHTS = { line: 1, solid: 8 };

type Obstacle = { box: Box; weight: number; lastQuery: number };
/** What one shape has in one cell. It is the same object in every drawing that has the shape. */
type Patch = { cell: number; obstacles: Obstacle[] };
type Footprint = { patches: Patch[]; bounds: Box };

/** The cells that a judgement looked at. Cells only grow, so the first `count` patches are the ones that it saw. */
export type Seen = Map<number, { patches: Patch[]; count: number }>;

const EMPTY: Patch[] = [];
/** Counted over all drawings, since they share obstacles. */
let queries = 0;

/** `| 0` keeps the keys small integers, which a Map finds fastest. */
const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL) | 0;

function cellsOf({ x, y, width, height }: Box): number[] {
  const cells = [];
  for (let column = cellOf(x); column * CELL <= x + width; column++) {
    for (let row = cellOf(y); row * CELL <= y + height; row++) cells.push(column * 0x8000 + row);
  }
  return cells;
}

/** Small boxes along a curve, which stand for it. */
function dotsAlong(curve: Curve): Box[] {
  const length = distance(curve[0], curve[1]) + distance(curve[1], curve[2]) + distance(curve[2], curve[3]);
  const count = clamp(Math.ceil(length / DOT.spacing), 1, DOT.most);
  const dots = [];
  for (let i = 0; i <= count; i++) dots.push(boxAround(pointOn(curve, i / count), DOT.size, DOT.size));
  return dots;
}

function footprintOf(boxes: Box[], weight: number): Footprint {
  const patches = new Map<number, Patch>();
  for (const box of boxes) {
    const obstacle = { box, weight, lastQuery: 0 };
    for (const cell of cellsOf(box)) {
      (patches.get(cell) ?? patches.set(cell, { cell, obstacles: [] }).get(cell)!).obstacles.push(obstacle);
    }
  }
  return { patches: [...patches.values()], bounds: boundsOf(boxes) };
}

const solidFootprint = remembered((box: Box) => footprintOf([box], WEIGHTS.solid));
const lineFootprint = remembered((curve: Curve) => footprintOf(dotsAlong(curve), WEIGHTS.line));

export class Obstacles {
  readonly #cells = new Map<number, Patch[]>();
  #seen: Seen | undefined;
  /** The box around each shape. */
  readonly boxes: Box[] = [];

  addSolid(box: Box): void {
    this.#add(solidFootprint(box));
  }

  addLine(curve: Curve): void {
    this.#add(lineFootprint(curve));
  }

  /** The weighted area that a box would cover: 0 in a free place. Counting stops once it reaches `enough`. */
  costOf(box: Box, enough = Infinity): number {
    // An obstacle can be in several cells, and counts once.
    const query = ++queries;
    let cost = 0;
    for (const cell of cellsOf(box)) {
      const patches = this.#cells.get(cell) ?? EMPTY;
      if (this.#seen?.has(cell) === false) this.#seen.set(cell, { patches, count: patches.length });
      for (const { obstacles } of patches) {
        for (const obstacle of obstacles) {
          if (obstacle.lastQuery === query) continue;
          obstacle.lastQuery = query;
          cost += obstacle.weight * overlapArea(box, obstacle.box);
          if (cost >= enough) return cost;
        }
      }
    }
    return cost;
  }

  /** Runs `judge`, which must add nothing, and notes what it looks at. */
  watch<Choice>(judge: () => Choice): { choice: Choice; seen: Seen } {
    const seen: Seen = (this.#seen = new Map());
    const choice = judge();
    this.#seen = undefined;
    return { choice, seen };
  }

  /** Whether a judgement made in another drawing would see the same here, and so choose the same. */
  isAsSeen(seen: Seen): boolean {
    for (const [cell, { patches, count }] of seen) {
      const present = this.#cells.get(cell) ?? EMPTY;
      if (present.length !== count) return false;
      for (let i = 0; i < count; i++) if (present[i] !== patches[i]) return false;
    }
    return true;
  }

  #add({ patches, bounds }: Footprint): void {
    this.boxes.push(bounds);
    for (const patch of patches) {
      (this.#cells.get(patch.cell) ?? this.#cells.set(patch.cell, []).get(patch.cell)!).push(patch);
    }
  }
}
