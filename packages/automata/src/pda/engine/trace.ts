// Reads a shortest run back out of a chart, last move first, in time linear in the run.
import type { Budget } from "../../budget.ts";
import { COST, LINK, SOURCE, STEP, type Chart } from "./chart.ts";
import { MAX_RUN, NO_SYMBOL } from "./machine.ts";
import { PUSH_STEP, PUSHER } from "./stack-graph.ts";
import { NONE, Records } from "./tables.ts";

/** The transitions of a shortest run to an item, or `null` if there are more than `MAX_RUN`. */
export function runTo(chart: Chart, item: number, budget: Budget): number[] | null {
  const items = chart.items.data;
  const links = chart.stacks.links.data;
  if (items[item + COST]! > MAX_RUN) return null;

  const run: number[] = [];
  // Many pushes share a frame. The link that a pop followed says which of them this run made.
  const followed = new Records(1, budget);
  while (items[item + SOURCE] !== NONE) {
    budget.spend(1);
    let step = chart.steps.all[items[item + STEP]!]!;
    let source = items[item + SOURCE]!;
    if (step.pop !== NO_SYMBOL && links[items[item + LINK]! + PUSHER] !== NONE) {
      const top = followed.add();
      followed.data[top] = items[item + LINK]!;
    } else if (step.push !== NO_SYMBOL && followed.end > 0) {
      const link = followed.data[--followed.end]!;
      step = chart.steps.all[links[link + PUSH_STEP]!]!;
      source = links[link + PUSHER]!;
    }
    if (step.transition !== NONE) run.push(step.transition);
    item = source;
  }
  return run.reverse();
}
