// How far the default budget takes the search, at the least, over the library's two-letter languages.
import type { Grammar, Language } from "../../../packages/automata/src/index.ts";
import { alphabetOf } from "../../../packages/automata/src/language/words.ts";
import { budgetOf } from "../../../packages/automata/src/language/work.ts";
import { grammarOfPda } from "../../../packages/automata/src/pda/triples/to-grammar.ts";
import { LIBRARY } from "../../../server/exercises/library/index.ts";
import { PAIRS } from "../../proofs/pairs.ts";
import type { Row } from "../measure.ts";
import { searchUpTo } from "./search.ts";

const TARGET_LENGTH = 24;

type Pair = { name: string; reference: Language; answer: Language };

const grammarOf = (language: Language): Grammar =>
  "grammar" in language ? language.grammar : grammarOfPda(language.pda, budgetOf(Infinity));

function leastReach(what: string, all: Pair[]): Row {
  const pairs = all.filter(({ reference }) => alphabetOf(reference).length === 2);
  let least = { length: Infinity, name: "" };
  for (const { name, reference, answer } of pairs) {
    // Only the least matters, so no search goes past it. One that covers a finite language has no end to report.
    const { differs, checkedUpTo, longest } = searchUpTo(grammarOf(answer), grammarOf(reference), least.length);
    if (differs) throw new Error(`${name}: the search found a difference between equal languages.`);
    if (checkedUpTo < Math.min(least.length, longest)) least = { length: checkedUpTo, name };
  }
  return {
    work: `${pairs.length} ${what}`,
    ours: `length ${least.length} (${least.name})`,
    target: `length ${TARGET_LENGTH}`,
    met: least.length >= TARGET_LENGTH,
  };
}

export function reachRows(): Row[] {
  const selves = LIBRARY.map((exercise) => {
    const { grammar, pda, given } = exercise.task;
    const language = exercise.reference ?? given ?? (pda ? { pda } : { grammar });
    return { name: exercise.id, reference: language, answer: language };
  });
  return [
    leastReach("exercises' languages, each beside itself", selves),
    leastReach("right answers, each beside its reference", PAIRS),
  ];
}
