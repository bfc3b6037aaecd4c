// A parse tree as a textbook draws it. Each subtree gets a column of its own, as wide as its children or its own label,
// and a parent stands midway between its first child and its last. Three passes over the nodes, so linear.
import type { GrammarSymbol, TreeNode } from "@stackroom/automata";
import { typesetLabel, typesetName, type TextLine } from "./machine/geometry/typeset.ts";
import type { Point } from "./machine/read.ts";

/** `x` and `y` are the middle of the label, and `branch` is the line that comes down from the parent. */
export type TreeNodeShape = Point & { label: TextLine; branch: { from: Point; to: Point } | null };
export type TreeDrawing = { width: number; height: number; nodes: TreeNodeShape[] };

const ROW = 50;
const GAP = 18;
const MARGIN = 18;
/** How far from a label's middle its lines end. */
const CLEARANCE = 13;

function labelOf(symbol: GrammarSymbol | null): TextLine {
  if (symbol?.kind !== "terminal") return typesetName(symbol?.name ?? "ε");
  const text = /^\s+$/.test(symbol.name) ? "␣".repeat(symbol.name.length) : symbol.name;
  const line = typesetLabel(text);
  const { size } = typesetName(text);
  const runs = line.runs.map((run) => ({ ...run, italic: false }));
  return { text, runs, size, width: (line.width * size) / line.size };
}

/** The root must be first, and each parent before its children. The shapes come in the order of the nodes. */
export function drawTree(nodes: readonly Pick<TreeNode, "symbol" | "parent" | "children">[]): TreeDrawing {
  const columns = nodes.map(({ symbol }) => ({ label: labelOf(symbol), left: 0, width: 0, below: 0, x: 0, y: MARGIN }));
  const upwards = [...nodes.entries()].reverse();
  for (const [i, { parent }] of upwards) {
    const column = columns[i]!;
    column.width = Math.max(column.below, column.label.width + GAP);
    if (parent !== null) columns[parent]!.below += column.width;
  }
  for (const [i, { children }] of nodes.entries()) {
    const { left, width, below, y } = columns[i]!;
    let next = left + (width - below) / 2;
    for (const child of children) {
      Object.assign(columns[child]!, { left: next, y: y + ROW });
      next += columns[child]!.width;
    }
  }
  for (const [i, { children }] of upwards) {
    const column = columns[i]!;
    const half = (column.label.width + GAP) / 2;
    const middle = children.length > 0 ? (columns[children[0]!]!.x + columns[children.at(-1)!]!.x) / 2 : column.left;
    column.x = Math.min(Math.max(middle, column.left + half), column.left + column.width - half);
  }
  return {
    width: columns[0]?.width ?? 0,
    height: columns.reduce((lowest, { y }) => Math.max(lowest, y + MARGIN), 0),
    nodes: columns.map(({ label, x, y }, i) => {
      const { parent } = nodes[i]!;
      const above = parent === null ? null : columns[parent]!;
      const branch = above && { from: { x: above.x, y: above.y + CLEARANCE }, to: { x, y: y - CLEARANCE } };
      return { label, x, y, branch };
    }),
  };
}
