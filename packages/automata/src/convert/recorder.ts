// The board on which every conversion works. Phases change the rules only through it, so the steps always replay to
// the result, and no recipe can outgrow the limits.
import { Budget, type WorkOptions } from "../budget.ts";
import { LimitError } from "../errors.ts";
import { type Grammar, type GrammarSymbol, type Rule, ruleKey } from "../grammar/model.ts";
import { FreshNames } from "./fresh-names.ts";
import type { Step } from "./steps.ts";

/** What all the steps together may add, and a sentence on what to do when a conversion meets a limit. */
export type Limits = { rules: number; symbols: number; advice: string };

/** A unit of work is about one character of a rule that is handled. */
const MAX_WORK = 100_000_000;
export const WORK_PER_SYMBOL = 30;

/** One stage of a recipe. It records as many steps as it needs, which may be none. */
export type Phase = (recorder: Recorder) => void;

/** What a step has changed so far. */
export type Change = Pick<Step, "removed" | "added">;

type RuleIndex = Map<string, Map<string, Rule>>;

export class Recorder {
  readonly steps: Step[] = [];
  readonly names: FreshNames;
  readonly budget: Budget;
  start: string;
  /** Set by a phase that takes ε out of the language. */
  droppedEpsilon = false;
  readonly limits: Limits;
  readonly #byHead: RuleIndex = new Map();
  readonly #byUse: RuleIndex = new Map();
  readonly #added = { rules: 0, symbols: 0 };
  #change: Change = { removed: [], added: [] };

  constructor(grammar: Grammar, limits: Limits, options: WorkOptions) {
    this.start = grammar.start;
    this.names = new FreshNames(grammar);
    this.budget = new Budget(options.maxWork ?? MAX_WORK, "This conversion", limits.advice);
    this.limits = limits;
    for (const rule of grammar.rules) this.#insert(rule);
  }

  /** The rules as they stand, grouped by head, the start first. */
  rules(): Rule[] {
    return [...new Set([this.start, ...this.#byHead.keys()])].flatMap((head) => this.rulesOf(head));
  }

  /** The grammar as it stands, for an analysis. The budget pays for one pass over it. */
  grammar(): Grammar {
    const rules = this.rules();
    for (const { body } of rules) this.budget.spend(WORK_PER_SYMBOL * (body.length + 1));
    return { start: this.start, rules };
  }

  /** The variables that have rules, in the order in which they first headed one. */
  heads(): string[] {
    return [...this.#byHead.keys()].filter((head) => this.countRulesOf(head) > 0);
  }

  rulesOf(head: string): Rule[] {
    return [...(this.#byHead.get(head)?.values() ?? [])];
  }

  countRulesOf(head: string): number {
    return this.#byHead.get(head)?.size ?? 0;
  }

  /** The rules with this variable in their bodies. */
  rulesUsing(name: string): Rule[] {
    return [...(this.#byUse.get(name)?.values() ?? [])];
  }

  /** Takes out a rule that was there when the step began. */
  remove(rule: Rule): void {
    const key = this.#keyOf(rule);
    for (const rules of this.#placesOf(rule)) rules.delete(key);
    this.#change.removed.push(rule);
  }

  /** Puts in a rule unless it is there already, and tells whether it was new. */
  add(rule: Rule): boolean {
    if (!this.#insert(rule)) return false;
    this.#added.rules++;
    this.#added.symbols += rule.body.length;
    this.expectRoom(0);
    this.#change.added.push(rule);
    return true;
  }

  /** Takes out some rules and gives their head these bodies instead. */
  replace(rules: Rule[], head: string, bodies: Iterable<GrammarSymbol[]>): void {
    for (const rule of rules) this.remove(rule);
    for (const body of bodies) this.add({ head, body });
  }

  /** Refuses if this many more rules would pass the limit. A phase asks before it builds them. */
  expectRoom(rules: number): void {
    const refusal = (unit: "rules" | "symbols"): LimitError => {
      const limit = this.limits[unit].toLocaleString("en-US");
      const message = `This conversion would add more than the limit of ${limit} ${unit}. ${this.limits.advice}`;
      return new LimitError(message, this.limits[unit]);
    };
    if (this.#added.rules + rules > this.limits.rules) throw refusal("rules");
    if (this.#added.symbols > this.limits.symbols) throw refusal("symbols");
  }

  /** Makes one step of everything removed and added since the last. */
  endStep(phase: string, explain: (change: Change) => string, cause?: Rule): void {
    const explanation = explain(this.#change);
    this.budget.spend(explanation.length);
    this.steps.push({ phase, explanation, ...this.#change, ...(cause && { cause }), start: this.start });
    this.#change = { removed: [], added: [] };
  }

  #insert(rule: Rule): boolean {
    const key = this.#keyOf(rule);
    if (this.#byHead.get(rule.head)?.has(key)) return false;
    for (const rules of this.#placesOf(rule)) rules.set(key, rule);
    return true;
  }

  #keyOf(rule: Rule): string {
    const key = ruleKey(rule);
    this.budget.spend(key.length);
    return key;
  }

  #placesOf({ head, body }: Rule): Map<string, Rule>[] {
    const place = (index: RuleIndex, name: string) => index.get(name) ?? index.set(name, new Map()).get(name)!;
    const used = new Set(body.filter(({ kind }) => kind === "variable").map(({ name }) => name));
    return [place(this.#byHead, head), ...[...used].map((name) => place(this.#byUse, name))];
  }
}
