// A grammar or a machine without its own names and order. Names are told apart by how they are used, round by round,
// and one of those that stay alike is then singled out, until each has a number. There is no going back on that choice,
// so the time is polynomial, and two very regular machines of one shape may get two texts.
import type { Grammar } from "../grammar/model.ts";
import type { Language } from "../language/index.ts";
import type { Pda } from "../pda/model.ts";

/** Something that is said of names, such as a rule. A number stands for a name, and a text for itself. */
type Fact = (string | number)[];

function numbering(): (name: string) => number {
  const numbers = new Map<string, number>();
  return (name) => numbers.get(name) ?? numbers.set(name, numbers.size).size - 1;
}

function factsOfGrammar({ start, rules }: Grammar): Fact[] {
  const variable = numbering();
  return [
    ["start", variable(start)],
    ...rules.map(({ head, body }) => [
      "rule",
      variable(head),
      ...body.map(({ kind, name }) => (kind === "variable" ? variable(name) : name)),
    ]),
  ];
}

function factsOfPda({ states, start, accepting, initialStack, acceptBy, transitions }: Pda): Fact[] {
  const number = numbering();
  const state = (name: string): number => number(`state ${name}`);
  const stack = (names: string[]): number[] => names.map((name) => number(`stack ${name}`));
  return [
    ["start", acceptBy, state(start), ...stack(initialStack)],
    ...states.map((name) => ["state", state(name)]),
    ...accepting.map((name) => ["accepting", state(name)]),
    ...transitions.map(({ from, to, read, peek, pop, push }) => [
      JSON.stringify([read, peek]),
      state(from),
      state(to),
      ...stack(pop),
      "push",
      ...stack(push),
    ]),
  ];
}

/** Each key's place among the different keys, in their order. */
function ranks(keys: string[]): number[] {
  const places = new Map([...new Set(keys)].sort().map((key, place) => [key, place]));
  return keys.map((key) => places.get(key)!);
}

const written = (facts: Fact[], colours: number[]): string[] =>
  facts.map((fact) => JSON.stringify(fact.map((part) => (typeof part === "number" ? colours[part] : part))));

/** Splits the colours until all names of one colour are used alike. */
function refined(facts: Fact[], colours: number[]): number[] {
  for (;;) {
    const uses = colours.map((): string[] => []);
    for (const [index, rank] of ranks(written(facts, colours)).entries())
      for (const [at, part] of facts[index]!.entries()) if (typeof part === "number") uses[part]!.push(`${rank}.${at}`);
    const next = ranks(uses.map((each, name) => `${colours[name]} ${each.sort().join()}`));
    if (new Set(next).size === new Set(colours).size) return next;
    colours = next;
  }
}

/**
 * Two grammars with one text differ only in the names of their variables and the order of their rules.
 * So do two machines in their states, stack symbols and transitions.
 */
export function shapeOf(language: Language): string {
  const facts = "grammar" in language ? factsOfGrammar(language.grammar) : factsOfPda(language.pda);
  const count = new Set(facts.flat().filter((part) => typeof part === "number")).size;
  let colours = Array<number>(count).fill(0);
  for (;;) {
    colours = refined(facts, colours);
    const shared = colours.toSorted((a, b) => a - b).find((colour, place, sorted) => colour === sorted[place + 1]);
    if (shared === undefined) return written(facts, colours).sort().join("");
    colours[colours.indexOf(shared)] = count;
  }
}
