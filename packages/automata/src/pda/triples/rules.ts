// Writes the useful triples out as rules. A move that reads a, pops X and pushes Y Z gives [p,X,q] → a [r,Y,s] [s,Z,q]
// for each state s in between. A push of k symbols would need a rule for each choice of k − 1 such states, so where
// those are many, the pushed string gets a variable of its own, [r,YZW,q], whose rules choose one state at a time.
import type { Budget } from "../../budget.ts";
import { ruleKey, terminal, variable, type GrammarSymbol, type Rule } from "../../grammar/model.ts";
import { lowered } from "../../text/names.ts";
import { namesBeside, type Names } from "../names.ts";
import type { State } from "./normal-form.ts";
import { OBJECT_WORK, type Pile, type Task, type Tasks, type Triple } from "./tasks.ts";

/** In place of a transition's index: the rule comes from the initial stack. */
export const STARTING = -2;

const MAX_CHOICES = 16;
const MAX_SPELT_OUT = 5;

/** A rule, the transition that it comes from, and whether its head stands for a string of symbols. */
export type TracedRule = { rule: Rule; origin: number; isForString: boolean };

type ByTriple<Value> = Map<Task, Map<State, Value>>;

function put<Value>(table: ByTriple<Value>, { task, to }: Triple, value: Value): Value {
  table.set(task, (table.get(task) ?? new Map<State, Value>()).set(to, value));
  return value;
}

export class TripleRules {
  readonly start: string;
  /** The transitions that some accepting run uses. */
  readonly used = new Set<number>();
  readonly #tasks: Tasks;
  readonly #budget: Budget;
  readonly #names: Names;
  /** In how many ways the states between a triple's symbols can be chosen. */
  readonly #choices: ByTriple<number> = new Map();
  readonly #variables: ByTriple<GrammarSymbol> = new Map();
  readonly #longPiles = new Map<Pile, string>();
  readonly #pending: { triple: Triple; head: string; origin: number }[] = [];

  constructor(tasks: Tasks, terminals: string[], budget: Budget) {
    this.#tasks = tasks;
    this.#budget = budget;
    this.#names = namesBeside(terminals);
    this.start = this.#names.primed("S");
    for (const triple of tasks.useful().sort((a, b) => lengthOf(a) - lengthOf(b))) {
      const rests = lengthOf(triple) > 1 ? tasks.waysOf(triple) : [];
      const choices = rests.reduce((sum, { next }) => sum + this.#choices.get(next)!.get(triple.to)!, 0);
      put(this.#choices, triple, Math.max(choices, 1));
    }
  }

  /** Every rule once, grouped by head, the start first. Call it once. */
  *list(): Generator<TracedRule> {
    const seen = new Set<string>();
    for (const traced of this.#withRepeats()) {
      const key = ruleKey(traced.rule);
      this.#budget.spend(2 * OBJECT_WORK + key.length);
      this.used.add(traced.origin);
      if (!seen.has(key)) yield traced;
      seen.add(key);
    }
  }

  *#withRepeats(): Generator<TracedRule> {
    for (const goal of this.#tasks.goals()) {
      for (const body of this.#bodies([], goal, STARTING)) {
        yield { rule: { head: this.start, body }, origin: STARTING, isForString: false };
      }
    }
    for (const { triple, head, origin: firstUser } of this.#pending) {
      for (const way of this.#tasks.waysOf(triple)) {
        const isForString = "first" in way;
        const origin = isForString ? firstUser : way.move.origin;
        const opening = isForString
          ? [this.#variable({ task: way.first, to: way.next.from }, origin)]
          : way.move.read.map(terminal);
        for (const body of this.#bodies(opening, { task: way.next, to: triple.to }, origin)) {
          yield { rule: { head, body }, origin, isForString };
        }
      }
    }
  }

  /** `opening` followed by each string of variables that the triple stands for. */
  *#bodies(opening: GrammarSymbol[], triple: Triple, origin: number): Generator<GrammarSymbol[]> {
    const { task, to } = triple;
    if (!task.pile) return yield opening;
    if (task.pile.length > 2 && this.#choices.get(task)!.get(to)! > MAX_CHOICES) {
      return yield [...opening, this.#variable(triple, origin)];
    }
    const body = [...opening];
    const forks: { depth: number; first?: Task; next: Task }[] = [{ depth: body.length, next: task }];
    for (let fork = forks.pop(); fork; fork = forks.pop()) {
      const { depth, first, next } = fork;
      body.length = depth;
      if (first) body.push(this.#variable({ task: first, to: next.from }, origin));
      const rest = { task: next, to };
      if (lengthOf(rest) === 1) yield [...body, this.#variable(rest, origin)];
      else for (const way of this.#tasks.waysOf(rest).reverse()) forks.push({ depth: body.length, ...way });
    }
  }

  #variable(triple: Triple, origin: number): GrammarSymbol {
    const { task, to } = triple;
    const known = this.#variables.get(task)?.get(to);
    if (known) return known;
    const head = this.#names.primed(`[${task.from.name},${this.#spell(task.pile!)},${to.name}]`);
    this.#budget.spend(OBJECT_WORK + head.length);
    this.#pending.push({ triple, head, origin });
    return put(this.#variables, triple, variable(head));
  }

  #spell(pile: Pile): string {
    if (pile.length <= MAX_SPELT_OUT) return pile.top + (pile.rest ? this.#spell(pile.rest) : "");
    if (!this.#longPiles.has(pile)) this.#longPiles.set(pile, `γ${lowered(String(this.#longPiles.size + 1))}`);
    return this.#longPiles.get(pile)!;
  }
}

const lengthOf = ({ task }: Triple): number => task.pile?.length ?? 0;
