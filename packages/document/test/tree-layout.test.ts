import { deriveWord, parseTree, readGrammar } from "@stackroom/automata";
import { expect, test } from "vitest";
import { drawTree } from "../src/index.ts";

function drawingOf(text, word) {
  const { grammar } = readGrammar(text);
  return drawTree(parseTree(grammar, deriveWord(grammar, [...word]).leftmost));
}

test("a parent stands midway above its children, and terminals are upright", () => {
  const { nodes, height } = drawingOf("S -> aSb | ε", "ab");
  expect(nodes.map(({ label, y }) => [label.text, label.runs[0].italic, y])).toEqual([
    ["S", true, 18],
    ["a", false, 68],
    ["S", true, 68],
    ["ε", true, 118],
    ["b", false, 68],
  ]);
  expect(nodes[0].x).toBeCloseTo((nodes[1].x + nodes[4].x) / 2);
  expect(nodes[0].branch).toBeNull();
  expect(nodes[1].branch).toEqual({ from: { x: nodes[0].x, y: 31 }, to: { x: nodes[1].x, y: 55 } });
  expect(height).toBe(136);
});

test("long names stay inside the drawing and clear of each other", () => {
  const { nodes, width } = drawingOf("<statement> -> <statement> <expression> | a\n<expression> -> b | ε", "abbb");
  const edges = new Map();
  for (const { x, y, label } of nodes) {
    expect(x - label.width / 2).toBeGreaterThan(edges.get(y) ?? 0);
    expect(x + label.width / 2).toBeLessThan(width);
    edges.set(y, x + label.width / 2);
  }
});

test("a very deep tree is drawn", () => {
  expect(drawingOf("S -> Sa | a", "a".repeat(10_000)).nodes).toHaveLength(20_000);
});
