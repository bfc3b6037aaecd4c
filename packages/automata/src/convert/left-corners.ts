// From Chomsky to Greibach normal form by left corners, after Rosenkrantz. A tree for A is read from its bottom left:
// a terminal by some B → a, and then, for each D → BC on the way up to A, a word of C. A new variable, the remainder
// of A after B, derives those words of C. Its bodies start with C's first terminal and C's own remainder, so each is a
// terminal and at most two variables. Only the remainders that the start needs are built. The size is at most the
// product of the numbers of variables and rules and the square of the number of terminals.
import { type GrammarSymbol, type Rule, terminal, variable } from "../grammar/model.ts";
import { displayName } from "../text/index.ts";
import { fileUnder } from "./groups.ts";
import { type Change, type Recorder, WORK_PER_SYMBOL } from "./recorder.ts";
import { agreeing, listNames, listRules } from "./wording.ts";

const PHASE = "Read from the left corner";

type Body = GrammarSymbol[];

/** The rules that can stand on the left edge of a tree for `goal`. */
type LeftEdge = {
  goal: string;
  /** For B, the rules D → BC. */
  parents: Map<string, Rule[]>;
  /** For a, each B with B → a. */
  leaves: Map<string, string[]>;
  /** The goal's bodies in Greibach normal form, once they are known. */
  openings?: Body[];
};

/** `name` derives the nonempty words that complete the goal after one of `corners`. */
type Remainder = { name: string; edge: LeftEdge; corners: string[] };

/** The grammar must be in Chomsky normal form, with the start in no body. */
export function greibachByLeftCorners(recorder: Recorder): void {
  const { start } = recorder;
  const old = recorder.rules().filter(({ body }) => body.length > 0);
  if (old.length === 0) return;
  const corners = new LeftCorners(recorder);
  const openings = corners.openingsOf(start);
  // The map grows as remainders call for others.
  for (const remainder of corners.remainders.values()) {
    recorder.replace([], remainder.name, corners.bodiesOf(remainder));
    recorder.endStep(PHASE, (change) => explainRemainder(remainder, change));
  }

  recorder.replace(
    old.filter(({ head, body }) => head === start && body.length === 2),
    start,
    openings,
  );
  const name = displayName(start);
  recorder.endStep(
    PHASE,
    () =>
      `A nonempty word of ${name} is its first terminal and whatever remains after that, ` +
      `so ${name} only needs ${listRules(openings.map((body) => ({ head: start, body })))} for those words.`,
  );

  const unused = old.filter(({ head }) => head !== start);
  if (unused.length === 0) return;
  for (const rule of unused) recorder.remove(rule);
  const heads = listNames([...new Set(unused.map(({ head }) => head))]);
  recorder.endStep(
    "Remove unreachable variables",
    () => `${name} no longer reaches ${heads}. Remove ${listRules(unused)}.`,
  );
}

class LeftCorners {
  readonly remainders = new Map<string, Remainder>();
  readonly #edges = new Map<string, LeftEdge>();
  readonly #recorder: Recorder;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  /** The goal's nonempty words, as a first terminal and a remainder. */
  openingsOf(goal: string): Body[] {
    const edge = this.#edgeOf(goal);
    edge.openings ??= [...edge.leaves].flatMap(([first, corners]) =>
      this.#endings(edge, corners).map((ending) => [terminal(first), ...ending]),
    );
    return edge.openings;
  }

  *bodiesOf({ edge, corners }: Remainder): Generator<Body> {
    for (const { head, body } of corners.flatMap((corner) => edge.parents.get(corner) ?? [])) {
      const endings = this.#endings(edge, [head]);
      for (const opening of this.openingsOf(body[1]!.name)) for (const ending of endings) yield [...opening, ...ending];
    }
  }

  /** What can follow one of these corners: nothing if it is the goal itself, and a remainder if the edge goes on. */
  #endings(edge: LeftEdge, found: string[]): Body[] {
    const endings: Body[] = found.includes(edge.goal) ? [[]] : [];
    const corners = found.filter((corner) => edge.parents.has(corner));
    if (corners.length === 0) return endings;
    const key = JSON.stringify([edge.goal, ...corners]);
    if (!this.remainders.has(key))
      this.remainders.set(key, { name: this.#recorder.names.numbered("R"), edge, corners });
    return [...endings, [variable(this.remainders.get(key)!.name)]];
  }

  #edgeOf(goal: string): LeftEdge {
    if (this.#edges.has(goal)) return this.#edges.get(goal)!;
    const edge: LeftEdge = { goal, parents: new Map(), leaves: new Map() };
    const corners = new Set([goal]);
    for (const corner of corners) {
      for (const rule of this.#recorder.rulesOf(corner)) {
        this.#recorder.budget.spend(WORK_PER_SYMBOL);
        const [first] = rule.body;
        if (first?.kind === "terminal") fileUnder(edge.leaves, first.name, corner);
        else if (first) {
          fileUnder(edge.parents, first.name, rule);
          corners.add(first.name);
        }
      }
    }
    this.#edges.set(goal, edge);
    return edge;
  }
}

function explainRemainder({ name, edge, corners }: Remainder, { added }: Change): string {
  const parents = corners.flatMap((corner) => edge.parents.get(corner)!);
  return (
    `${name} derives what remains of ${displayName(edge.goal)} after ${agreeing(corners, "", "one of ")}` +
    `${listNames(corners)} at its left end. By ${listRules(parents)}, a word of the second variable comes ` +
    `next. Writing out that word's first terminal gives ${listRules(added)}.`
  );
}
