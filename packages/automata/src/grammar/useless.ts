// A variable is useful if it derives a string of terminals, and the start reaches it through rules that can all finish.
// The order of the two tests matters. Linear in the grammar.
import type { Grammar } from "./model.ts";
import { type Inference, inferInRounds, withoutNonGenerating } from "./rounds.ts";

/** The variables that stand in some sentential form. The first round is the start. */
export function reachableRounds({ start, rules }: Grammar): string[][] {
  const inferences: Inference[] = [{ conclusion: start, premises: [] }];
  for (const { head, body } of rules) {
    for (const { kind, name } of body) if (kind === "variable") inferences.push({ conclusion: name, premises: [head] });
  }
  return inferInRounds(inferences);
}

/** The rules that some derivation of a word uses: the same objects, in the same order. */
export function withoutUseless(grammar: Grammar): Grammar {
  const generating = withoutNonGenerating(grammar);
  const reachable = new Set(reachableRounds(generating).flat());
  return { start: grammar.start, rules: generating.rules.filter(({ head }) => reachable.has(head)) };
}
