import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { anyPda, seeded } from "../../automata/test/support/arbitraries.ts";
import { pdaOf } from "../../automata/test/support/models.ts";
import { addSheet, drawMachine, layOut, overlapArea, readMachine } from "../src/index.ts";

/** How many pairs of states and labels overlap once the PDA is laid out and drawn. */
function overlapsIn(pda): number {
  const doc = new Y.Doc();
  const { states, edges } = drawMachine(readMachine(doc, addSheet(doc, { kind: "pda", pda })));
  const parts = [...states, ...edges.flatMap(({ labels }) => labels)];
  return parts.flatMap((a, i) => parts.slice(0, i).filter((b) => overlapArea(a.box, b.box) > 0.01)).length;
}

const chainOf = (length) => pdaOf(Array.from({ length: length - 1 }, (_, i) => `q${i} a,X/Y q${i + 1}`).join(";"));

test("a chain lies on one line, left to right, though its loops differ", () => {
  const loops = Array.from({ length: 15 }, (_, i) => `loop ε,S/A${i} S A loop`).join(";");
  const pda = pdaOf(`start ε,ε/S $ loop; ${loops}; loop ε,$/ε accept`);
  const places = [...layOut(pda, "sipser").values()];
  expect(places.map(({ y }) => y)).toEqual([0, 0, 0]);
  expect(places.toSorted((a, b) => a.x - b.x)).toEqual(places);
  expect(overlapsIn(pda)).toBe(0);
});

test("the start is leftmost, even when every edge leads to it", () => {
  const places = layOut(pdaOf("p a,ε/ε q; r a,ε/ε q", { start: "q" }), "sipser");
  expect(places.get("q")).toEqual({ x: 0, y: 0 });
  expect(Math.min(places.get("p").x, places.get("r").x)).toBeGreaterThan(150);
});

test("any name is just a name", () => {
  const places = layOut(pdaOf("__proto__ a,ε/ε constructor"), "sipser");
  expect([...places.keys()]).toEqual(["__proto__", "constructor"]);
});

test("nothing overlaps in a small machine", () => {
  fc.assert(
    fc.property(anyPda, (pda) => void expect(overlapsIn(pda)).toBe(0)),
    seeded(),
  );
});

test("a large machine goes on a grid, with a place for each state", () => {
  expect(overlapsIn(chainOf(100))).toBe(0);
  const places = [...layOut(chainOf(10_000), "sipser").values()];
  expect(new Set(places.map(({ x, y }) => `${x} ${y}`)).size).toBe(10_000);
});
