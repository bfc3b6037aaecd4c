import { Graph, layout } from "@dagrejs/dagre";
import { printLabel, type Convention, type Pda } from "@stackroom/automata";
import type { Point } from "./read.ts";

/** A place for each state, by name: left to right from the start, with room for the labels. */
export function layOut(pda: Pda, convention: Convention): Map<string, Point> {
  const graph = new Graph().setGraph({ rankdir: "LR", nodesep: 120, ranksep: 80 });
  const keys = new Map(pda.states.map((name, i) => [name, `s${i}`]));
  for (const key of keys.values()) graph.setNode(key, { width: 60, height: 60 });
  for (const transition of pda.transitions) {
    if (transition.from === transition.to) continue;
    const width = 9 * printLabel(transition, convention).length;
    graph.setEdge(keys.get(transition.from)!, keys.get(transition.to)!, { width, height: 24, labelpos: "c" });
  }
  layout(graph);
  return new Map([...keys].map(([name, key]) => [name, { x: graph.node(key).x!, y: graph.node(key).y! }]));
}
