// A text gives no ids, so a renamed state is known only by its transitions. One that has others is another state.
import { moveOf } from "./edit.ts";
import type { MachineTransition } from "./read.ts";

type Edge = Omit<MachineTransition, "id">;

/** States in question, and the transitions around them. Ends that are not in question have the same id on both sides. */
export type Side = { states: string[]; edges: Edge[] };

/** Likeness is sought pair by pair. Past this much work, only states with the very same transitions are paired. */
const MAX_COMPARISONS = 100_000;

/** Each state's transitions, told without the name of any state in question. */
function tiesOf({ states, edges }: Side): Map<string, Set<string>> {
  const ties = new Map(states.map((state) => [state, new Set<string>()]));
  for (const { from, to, move } of edges) {
    const tie = (way: string, other: string): string => JSON.stringify([way, ties.has(other) || other, moveOf(move)]);
    ties.get(from)?.add(tie(from === to ? "loop" : "to", to));
    if (from !== to) ties.get(to)?.add(tie("from", from));
  }
  return ties;
}

/** The share of the larger set that both have. */
const likeness = (a: Set<string>, b: Set<string>): number =>
  [...a].filter((tie) => b.has(tie)).length / Math.max(a.size, b.size, 1);

/** Gives, for each state that has `come`, the one that has `gone` with the same transitions, or with most of them. */
export function pairRenamed(gone: Side, come: Side): Map<string, string> {
  const [old, fresh, pairs] = [tiesOf(gone), tiesOf(come), new Map<string, string>()];
  function pair(state: string, partner: string | undefined): void {
    if (partner === undefined || !old.has(partner) || !fresh.has(state)) return;
    pairs.set(state, partner);
    old.delete(partner);
    fresh.delete(state);
  }

  const keyOf = (ties: Set<string>): string => [...ties].sort().join();
  const alike = new Map<string, string[]>();
  for (const [state, ties] of [...old].reverse()) {
    const key = keyOf(ties);
    (alike.get(key) ?? alike.set(key, []).get(key)!).push(state);
  }
  for (const [state, ties] of fresh) pair(state, alike.get(keyOf(ties))?.pop());

  if (old.size * [...fresh.values()].reduce((sum, { size }) => sum + size + 1, 0) > MAX_COMPARISONS) return pairs;
  const candidates = [...fresh]
    .flatMap(([state, ties]) => [...old].map(([partner, had]) => ({ state, partner, share: likeness(ties, had) })))
    .filter(({ share }) => share > 1 / 2);
  for (const { state, partner } of candidates.sort((a, b) => b.share - a.share)) pair(state, partner);
  return pairs;
}
