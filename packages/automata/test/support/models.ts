// Shorthand for writing models in tests. It shares no code with the readers, so that it can judge them.
import type { Grammar, Pda } from "../../src/index.ts";

/** `"S -> a S b | ε; T -> ..."`, with spaces between symbols. A head, or a name that starts with a capital, is a variable. */
export function grammarOf(text): Grammar {
  const groups = text
    .split(/\s*[;\n]\s*/)
    .filter(Boolean)
    .map((group) => group.split(" -> "));
  const isVariable = (name) => /^[A-Z]/.test(name) || groups.some(([head]) => head === name);
  const rules = [];
  for (const [head, alternatives] of groups) {
    for (const alternative of alternatives.split(" | ")) {
      const names = alternative.split(" ").filter((name) => name !== "ε");
      rules.push({ head, body: names.map((name) => ({ kind: isVariable(name) ? "variable" : "terminal", name })) });
    }
  }
  return { start: groups[0][0], rules };
}

/** `"p a,X/A X q; ..."` is a move from p to q that reads a, pops X and pushes A on X. The first state is the start. */
export function pdaOf(text, rest: Partial<Pda> = {}): Pda {
  const symbols = (field) => field.split(" ").filter((name) => name !== "ε");
  const transitions = text
    .split(/\s*[;\n]\s*/)
    .filter(Boolean)
    .map((move) => {
      const [, from, read, pop, push, to] = /^(\S+) (.+?),(.+?)\/(.+) (\S+)$/.exec(move);
      return { from, to, read: symbols(read), pop: symbols(pop), push: symbols(push) };
    });
  const states = [
    ...new Set<string>([...transitions.flatMap(({ from, to }) => [from, to]), ...(rest.accepting ?? [])]),
  ];
  return { states, start: states[0], accepting: [], initialStack: [], acceptBy: "final-state", transitions, ...rest };
}

/** Every word over the alphabet up to a length, shortest first. */
export function wordsUpTo(alphabet, length): string[][] {
  let level = [[]];
  const words = [...level];
  for (let n = 0; n < length; n++) {
    level = level.flatMap((word) => alphabet.map((symbol) => [...word, symbol]));
    words.push(...level);
  }
  return words;
}
