// What holds of a machine on all words. The stack is taken into account, by the reachability of the triple construction.
import { Budget, type WorkOptions } from "../../budget.ts";
import { LimitError } from "../../errors.ts";
import { Machine } from "../engine/machine.ts";
import type { Pda } from "../model.ts";
import { NormalForm } from "../triples/normal-form.ts";
import { Tasks, TRIPLES_WORK } from "../triples/tasks.ts";
import { conflictsOf } from "./conflicts.ts";

export type PdaAnalysis = {
  deterministic: boolean;
  /** Pairs of different transitions that can apply to one configuration, in order. At most 10,000 are listed. */
  conflicts: [number, number][];
  /** Whether there are more conflicts than are listed. */
  moreConflicts: boolean;
  /** The states that no run on any word reaches, or `null` if finding them takes too much work. */
  unreachableStates: string[] | null;
  /** The transitions that no accepting run on any word uses, or `null` if finding them takes too much work. */
  unusedTransitions: number[] | null;
};

const MAX_CONFLICTS = 10_000;
const CONFLICTS_WORK = 200_000_000;

/** Determinism, and the parts of a machine that do nothing. `maxWork` bounds the search for conflicts, and that for the rest. */
export function analyzePda(pda: Pda, { maxWork }: WorkOptions = {}): PdaAnalysis {
  const budgetOf = (usual: number) => new Budget(maxWork ?? usual, "Analysing this machine", "Try a smaller machine.");
  const conflicts: [number, number][] = [];
  for (const pair of conflictsOf(new Machine(pda), budgetOf(CONFLICTS_WORK))) {
    if (conflicts.push(pair) > MAX_CONFLICTS) break;
  }
  const budget = budgetOf(TRIPLES_WORK);
  const tasks = withinLimit(() => new Tasks(new NormalForm(pda, budget), budget));
  return {
    deterministic: conflicts.length === 0,
    conflicts: conflicts.slice(0, MAX_CONFLICTS).sort((a, b) => a[0] - b[0] || a[1] - b[1]),
    moreConflicts: conflicts.length > MAX_CONFLICTS,
    unreachableStates: tasks && unreachableStates(pda, tasks),
    unusedTransitions: tasks && withinLimit(() => unusedTransitions(pda, tasks)),
  };
}

function withinLimit<Result>(compute: () => Result): Result | null {
  try {
    return compute();
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}

function unreachableStates({ states }: Pda, tasks: Tasks): string[] {
  const reached = new Set(tasks.states().map(({ base }) => base));
  return states.filter((state) => !reached.has(state));
}

function unusedTransitions({ transitions }: Pda, tasks: Tasks): number[] {
  const used = new Set<number>();
  for (const triple of tasks.useful())
    for (const way of tasks.waysOf(triple)) if ("move" in way) used.add(way.move.origin);
  return [...transitions.keys()].filter((index) => !used.has(index));
}
