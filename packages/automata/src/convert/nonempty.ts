// Brings the first symbol that does not vanish to the front of a body. With X and Y nullable, XYa derives what X₁Ya,
// Y₁a and a do, where X₁ is a new variable for the nonempty words of X. The rules of X itself stay as they are. A body
// of n symbols gives at most n bodies, and each variable at most one twin.
import { type GrammarSymbol, type Rule, variable } from "../grammar/model.ts";
import { inferInRounds, nullableRounds, withoutNonGenerating } from "../grammar/rounds.ts";
import { displayName, printRule } from "../text/index.ts";
import { letterOf } from "./fresh-names.ts";
import { type Recorder, WORK_PER_SYMBOL } from "./recorder.ts";
import { isAmong, variablesIn } from "./shapes.ts";
import { listRules } from "./wording.ts";

type Body = GrammarSymbol[];

export class Nonempty {
  readonly #recorder: Recorder;
  readonly #nullable: Set<string>;
  /** The variables that derive a word other than ε. The other nullable ones need no twin. */
  readonly #substantial: Set<string>;
  readonly #twins = new Map<string, string>();
  #undefined: string[] = [];

  constructor(recorder: Recorder) {
    const grammar = recorder.grammar();
    this.#recorder = recorder;
    this.#nullable = new Set(nullableRounds(grammar).flat());
    const inferences = withoutNonGenerating(grammar).rules.flatMap(({ head, body }) =>
      body.map((symbol) => ({ conclusion: head, premises: variablesIn([symbol]) })),
    );
    this.#substantial = new Set(inferInRounds(inferences).flat());
  }

  /** How many symbols at the front of the body are nullable. */
  nullablePrefix(body: Body): number {
    const solid = body.findIndex((symbol) => !isAmong(this.#nullable, symbol));
    return solid < 0 ? body.length : solid;
  }

  /** A body for each of the first `count` symbols, all nullable, being the first not to vanish, and one for none. */
  cases(body: Body, count: number): Body[] {
    const bodies: Body[] = [];
    for (const [index, { name }] of body.slice(0, count).entries()) {
      if (!this.#substantial.has(name)) continue;
      this.#recorder.budget.spend(WORK_PER_SYMBOL * (body.length - index));
      bodies.push([variable(this.#twinOf(name)), ...body.slice(index + 1)]);
    }
    return [...bodies, body.slice(count)];
  }

  /** Gives their rules to the twins that `cases` has named, a step for each. */
  defineTwins(phase: string, cause: Rule): void {
    // The list grows as twins call for others.
    for (const name of this.#undefined) {
      const twin = this.#twins.get(name)!;
      const bodies = this.#recorder.rulesOf(name).flatMap(({ body }) => this.cases(body, this.nullablePrefix(body)));
      this.#recorder.replace(
        [],
        twin,
        bodies.filter((body) => body.length > 0),
      );
      this.#recorder.endStep(
        phase,
        ({ added }) =>
          `Rewriting ${printRule(cause)} takes a variable for the words of ${displayName(name)} other than ε. ` +
          `Call it ${twin}, and add ${listRules(added)}.`,
        cause,
      );
    }
    this.#undefined = [];
  }

  #twinOf(name: string): string {
    if (!this.#twins.has(name)) {
      this.#twins.set(name, this.#recorder.names.numbered(letterOf(name)));
      this.#undefined.push(name);
    }
    return this.#twins.get(name)!;
  }
}
