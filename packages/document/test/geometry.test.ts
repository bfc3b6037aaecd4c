import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anyPda, seeded } from "../../automata/test/support/arbitraries.ts";
import { distanceToState, drawMachine, machineDrawer, overlapArea, type Machine } from "../src/index.ts";
import { pointOn } from "../src/machine/geometry/plane.ts";
import { typesetName } from "../src/machine/geometry/typeset.ts";

const move = { read: ["a"], pop: ["X"], push: [] };

/** States by name with their places, and edges such as "p q". The first state is the start. */
function machineOf(places: Record<string, number[]>, edges: string[] = []): Machine {
  return {
    states: Object.entries(places).map(([name, [x, y]]) => ({ id: name, name, position: { x, y }, accepting: false })),
    transitions: edges.map((edge, i) => ({ id: `t${i}`, from: edge.split(" ")[0], to: edge.split(" ")[1], move })),
    start: Object.keys(places)[0] ?? null,
    initialStack: [],
    acceptBy: "final-state",
    convention: "sipser",
  };
}

const summitOf = ({ edges }, from, to) =>
  pointOn(edges.find((edge) => edge.from === from && edge.to === to).curve, 0.5);

describe("names", () => {
  test.each([
    ["q0", "q[0]"],
    ["q₁₂", "q[12]"],
    ["q_start", "q[start]"],
    ["q_{loop}", "q[loop]"],
    ["q1'", "q[1]′"],
    ["even", "even"],
    ["_x", "_x"],
    ["x".repeat(5000), `${"x".repeat(27)}…`],
  ])("case %# is set as a book would", (name, expected) => {
    const { runs } = typesetName(name);
    expect(runs.map(({ text, subscript }) => (subscript ? `[${text}]` : text)).join("")).toBe(expected);
  });

  test("a long name widens its state, and arrows still end on the outline", () => {
    const { states, edges } = drawMachine(machineOf({ p: [0, 0], everything: [200, 150] }, ["p everything"]));
    expect(states[1].box.width).toBeGreaterThan(states[1].name.width);
    expect(states[1].box.height).toBe(states[0].box.height);
    expect(distanceToState(states[1], edges[0].head[0])).toBeCloseTo(0);
  });
});

describe("arrows", () => {
  test("a lone edge runs straight from rim to rim, with its labels stacked above", () => {
    const { edges } = drawMachine(machineOf({ p: [0, 0], q: [200, 0] }, ["p q", "p q"]));
    expect(edges).toHaveLength(1);
    expect([edges[0].curve[0], edges[0].head[0]]).toEqual([
      { x: 28, y: 0 },
      { x: 172, y: expect.closeTo(0) },
    ]);
    expect(edges[0].labels.map(({ id, box }) => [id, Math.round(box.y)])).toEqual([
      ["t0", -50],
      ["t1", -28],
    ]);
  });

  test("opposite edges curve apart", () => {
    const drawing = drawMachine(machineOf({ p: [0, 0], q: [200, 0] }, ["p q", "q p"]));
    expect([summitOf(drawing, "p", "q").y, summitOf(drawing, "q", "p").y].map(Math.round)).toEqual([-24, 24]);
  });

  test("an edge bends round the states in its way", () => {
    const { states, edges } = drawMachine(machineOf({ p: [0, 0], q: [150, 0], r: [400, 10], s: [600, 0] }, ["p s"]));
    for (let t = 0; t <= 1; t += 0.01) {
      for (const state of states.slice(1, 3))
        expect(distanceToState(state, pointOn(edges[0].curve, t))).toBeGreaterThan(8);
    }
  });

  test("a loop sits on top, unless an edge is there", () => {
    const places = { p: [0, 0], q: [0, -200] };
    expect(summitOf(drawMachine(machineOf(places, ["p p"])), "p", "p").y).toBeLessThan(-56);
    expect(summitOf(drawMachine(machineOf(places, ["p p", "p q"])), "p", "p").y).toBeGreaterThan(56);
  });

  test("the start arrow comes from the left, unless an edge is there", () => {
    const places = { p: [0, 0], q: [-200, 0] };
    expect(drawMachine(machineOf(places)).start.curve[0].x).toBe(-66);
    expect(drawMachine(machineOf(places, ["q p"])).start.curve[0].y).toBe(-66);
  });
});

test("labels move off a state that is in their usual place", () => {
  const { states, edges } = drawMachine(machineOf({ p: [0, 0], q: [220, 0], r: [110, -46] }, ["p q"]));
  expect(states.map(({ box }) => overlapArea(box, edges[0].labels[0].box))).toEqual([0, 0, 0]);
});

test("an empty machine has an empty drawing", () => {
  const bounds = { x: 0, y: 0, width: 0, height: 0 };
  expect(drawMachine(machineOf({}))).toEqual({ states: [], edges: [], start: null, bounds });
});

test("every transition is drawn with finite numbers, even when states coincide or lie absurdly far", () => {
  const place = fc.array(fc.constantFrom(0, 1, 56, 300, -1e300), { minLength: 2, maxLength: 2 });
  fc.assert(
    fc.property(anyPda, place, place, place, (pda, p, q, r) => {
      const edges = pda.transitions.map(({ from, to }) => `${from} ${to}`);
      const drawing = drawMachine(machineOf({ p, q, r }, edges));
      expect(drawing.edges.flatMap(({ labels }) => labels)).toHaveLength(edges.length);
      expect(JSON.stringify(drawing)).not.toContain("null");
    }),
    seeded(),
  );
});

describe("drawing again", () => {
  const names = Array.from({ length: 24 }, (_, i) => `q${i}`);
  const grid = Object.fromEntries(names.map((name, i) => [name, [160 * (i % 6), 140 * Math.floor(i / 6)]]));
  const moved = (machine: Machine, index: number, x: number, y: number): Machine => ({
    ...machine,
    states: machine.states.with(index, { ...machine.states[index], position: { x, y } }),
  });

  test("after any moves, however far each had settled, the passes settle on the drawing that is made afresh", () => {
    const name = fc.constantFrom(...names);
    const edges = fc.array(fc.tuple(name, name), { minLength: 30, maxLength: 60 });
    const moves = fc.array(fc.tuple(fc.nat(names.length - 1), fc.nat(800), fc.nat(420), fc.nat(16)), {
      minLength: 1,
      maxLength: 4,
    });
    let laterPasses = 0;
    fc.assert(
      fc.property(edges, moves, (pairs, steps) => {
        const loops = names.slice(0, 8).map((each) => `${each} ${each}`);
        let machine = machineOf(grid, [...loops, ...pairs.map((pair) => pair.join(" "))]);
        const draw = machineDrawer();
        let pass = draw(machine);
        for (const [index, x, y, passes] of steps) {
          machine = moved(machine, index, x, y);
          for (let i = 0; i <= passes; i++) pass = draw(machine);
        }
        for (let left = machine.transitions.length; !pass.isSettled && left > 0; left--, laterPasses++)
          pass = draw(machine);
        expect(pass).toEqual({ drawing: drawMachine(machine), isSettled: true });
      }),
      { ...seeded(), numRuns: 30 },
    );
    expect(laterPasses).toBeGreaterThan(0);
  });

  test("in a large machine, a move redraws only its own arrows, and no later pass more than five", () => {
    const edges = names.flatMap((name, i) => [1, 7, 14].map((by) => `${name} ${names[(i + by) % names.length]}`));
    const machine = machineOf(grid, ["q0 q0", ...edges]);
    const [draw, dragged] = [machineDrawer(), moved(machine, 0, 410, 200)];
    const passes = [draw(machine), draw(dragged)];
    while (!passes.at(-1).isSettled) passes.push(draw(dragged));
    const [before, rough, ...later] = passes.map(({ drawing }) => drawing);
    const changed = (was, is) => is.edges.filter((edge, i) => edge !== was.edges[i]);

    const own = rough.edges.filter(({ from, to }) => from === "q0" || to === "q0");
    expect(changed(before, rough)).toEqual(own);
    const ends = own.map(({ to, curve, head }) => (to === "q0" ? head[0] : curve[0]));
    for (const end of [...ends, rough.start.head[0]]) expect(distanceToState(rough.states[0], end)).toBeCloseTo(0);
    const counts = later.map((drawing, i) => changed(later[i - 1] ?? rough, drawing).length);
    expect(Math.max(...counts)).toBe(5);
  });

  test("an edge that is far from a moved state is the same object", () => {
    const machine = machineOf(grid, ["q0 q1", "q22 q23"]);
    const draw = machineDrawer();
    const [before, after] = [draw(machine).drawing, draw(moved(machine, 0, -20, -20)).drawing];
    expect(after.edges[0]).not.toEqual(before.edges[0]);
    expect(after.edges[1]).toBe(before.edges[1]);
  });
});
