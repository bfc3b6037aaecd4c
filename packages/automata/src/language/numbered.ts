import { terminalsOf, type Grammar, type Word } from "../grammar/model.ts";
import { withoutUseless } from "../grammar/useless.ts";

/** A variable is its number, and letter i of the alphabet is `~i`, which is negative. */
export type Body = number[];

/** The bodies of each variable. The start is variable 0. */
export type Numbered = Body[][];

export const isVariable = (symbol: number): boolean => symbol >= 0;

/** The terminals of the grammars, sorted, so that a witness does not depend on the order of the rules. */
export const sortedTerminals = (grammars: Grammar[]): Word => [...new Set(grammars.flatMap(terminalsOf))].sort();

export const distinct = (bodies: Body[]): Body[] => [...new Map(bodies.map((body) => [body.join(), body])).values()];

export const sizeOf = (bodies: Body[]): number => bodies.reduce((size, body) => size + body.length + 1, 1);

/** The useful rules, each once, with the variables numbered in the order in which the start reaches them. */
export function numbered(grammar: Grammar, alphabet: Word): Numbered {
  const letters = new Map(alphabet.map((name, letter) => [name, ~letter]));
  const bodiesOf = new Map<string, Grammar["rules"][number]["body"][]>();
  for (const { head, body } of withoutUseless(grammar).rules) {
    if (!bodiesOf.has(head)) bodiesOf.set(head, []);
    bodiesOf.get(head)!.push(body);
  }

  const numbers = new Map([[grammar.start, 0]]);
  const numberOf = (name: string): number => {
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return numbers.get(name)!;
  };
  const result: Numbered = [];
  for (const head of numbers.keys()) {
    const bodies = (bodiesOf.get(head) ?? []).map((body) =>
      body.map(({ kind, name }) => (kind === "variable" ? numberOf(name) : letters.get(name)!)),
    );
    result.push(distinct(bodies));
  }
  return result;
}
