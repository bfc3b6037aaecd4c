// What must not compile. `npm run typecheck` fails if one of these lines ever does.
import type { Grammar } from "@stackroom/automata";
import type { Computation } from "./computation.ts";
import type { Source } from "./source.ts";
import { useComputed } from "./use-computed.ts";

export function useMistakes(
  source: Source<Grammar>,
  result: Computation<Grammar>,
  save: (grammar: Grammar) => void,
): void {
  // @ts-expect-error A source may have no current model.
  save(source.model);
  // @ts-expect-error The model from before an error is sealed.
  if (source.status === "invalid" && source.last) save(source.last);
  // @ts-expect-error So is the one from before an edit that has not been read.
  if (source.status === "reading") save(source.last);
  // @ts-expect-error A computation may have no current value.
  save(result.value);
  // @ts-expect-error An outdated value is sealed.
  if (result.status === "outdated") save(result.last);
  const grammar: Grammar = { start: "S", rules: [] };
  // @ts-expect-error A bare model does not say how fresh it is.
  useComputed("grammar.analyze", grammar, () => ({ grammar }));
}
