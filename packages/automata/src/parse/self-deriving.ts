// A derives B alone if a body of A has B and the rest of it is nullable. A variable on a cycle of such steps can be
// repeated in a tree without changing the word. Linear in the size of the grammar.
import { stronglyConnected } from "../grammar/components.ts";
import { type Grammar, variablesOf } from "../grammar/model.ts";
import { nullableRounds } from "../grammar/rounds.ts";

/** The variables A with A ⇒⁺ A. */
export function selfDeriving(grammar: Grammar): Set<string> {
  const names = variablesOf(grammar);
  const indexes = new Map(names.map((name, index) => [name, index]));
  const nullable = new Set(nullableRounds(grammar).flat());
  const successors = names.map((): number[] => []);
  for (const { head, body } of grammar.rules) {
    const lasting = body.filter(({ kind, name }) => kind === "terminal" || !nullable.has(name));
    if (lasting.length > 1) continue;
    for (const { kind, name } of lasting.length === 1 ? lasting : body)
      if (kind === "variable") successors[indexes.get(head)!]!.push(indexes.get(name)!);
  }
  const cycles = stronglyConnected(successors).filter(
    (members) => members.length > 1 || successors[members[0]!]!.includes(members[0]!),
  );
  return new Set(cycles.flat().map((index) => names[index]!));
}
