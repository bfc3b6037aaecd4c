// The states of Knuth's canonical LR(1) automaton. A state is a set of dotted rules, each with the lookaheads that may
// follow it.
import type { Budget } from "../budget.ts";
import { END, START } from "../parse/compile.ts";
import { type Lookaheads, maskOf } from "./lookaheads.ts";

/** From a dot to its lookaheads. */
export type Items = Map<number, bigint>;

const WORK_PER_ITEM = 4;

export const firstKernel = ({ compiled }: Lookaheads): Items =>
  new Map(compiled.firstDots[START]!.map((dot) => [dot, maskOf(END)]));

/** The kernel, and the rules of each variable that stands after a dot. */
export function closure(sets: Lookaheads, kernel: Items, budget: Pick<Budget, "spend">): Items {
  const { symbolAt, firstDots } = sets.compiled;
  const items = new Map(kernel);
  const wanted = new Map<number, bigint>();
  // A set's iterator meets an entry again if it is deleted and added, which makes the set a queue without repeats.
  const changed = new Set(kernel.keys());
  for (const dot of changed) {
    changed.delete(dot);
    budget.spend(WORK_PER_ITEM + sets.maskWork);
    const symbol = symbolAt[dot]!;
    if (symbol < START) continue;
    const before = wanted.get(symbol) ?? 0n;
    const mask = before | sets.at(dot + 1, items.get(dot)!);
    if (mask === before) continue;
    wanted.set(symbol, mask);
    budget.spend(firstDots[symbol]!.length * sets.maskWork);
    for (const firstDot of firstDots[symbol]!) {
      items.set(firstDot, mask | (items.get(firstDot) ?? 0n));
      changed.add(firstDot);
    }
  }
  return items;
}

/** By symbol, the kernel that moving over it leads to. */
export function successors({ compiled }: Lookaheads, items: Items): Map<number, Items> {
  const kernels = new Map<number, Items>();
  for (const [dot, mask] of [...items].sort(([a], [b]) => a - b)) {
    const symbol = compiled.symbolAt[dot]!;
    if (symbol !== END) kernels.set(symbol, (kernels.get(symbol) ?? new Map<number, bigint>()).set(dot + 1, mask));
  }
  return kernels;
}

/** Kernels from `successors` are equal exactly when their keys are. */
export function keyOf(kernel: Items): string {
  let key = "";
  for (const [dot, mask] of kernel) key += ` ${dot}:${mask.toString(32)}`;
  return key;
}
