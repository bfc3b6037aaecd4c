// Tells whether a configuration can still accept, for the many configurations of one tree. A moment is a state and a
// position. For a moment and a top symbol, a summary lists the moments at which that symbol can be popped, and says
// whether the machine can accept before then. Summaries do not depend on what lies below, so all configurations share
// them: the whole tree costs about as much as deciding the word once, cubic at worst, and ε-loops cost nothing.
import type { Budget } from "../../budget.ts";
import { ANY, END, NO_SYMBOL, type Input, type Machine } from "../engine/machine.ts";
import { Steps } from "../engine/steps.ts";
import type { Stack } from "./stacks.ts";

/** Among a summary's exits: the machine can accept without popping the top. */
const ACCEPTS = -1;

// What keeping a summary, and an exit or a link, counts for, so that the budget bounds memory too.
const SUMMARY_WORK = 300;
const ENTRY_WORK = 20;

type Summary = {
  top: number;
  exits: Set<number>;
  /** The summaries that lead here with the same top, and so have all these exits too. */
  heirs: Summary[];
  /** The summaries that lead here by pushing this top, and so go on from each exit. */
  callers: Summary[];
  /** The exits in the order found. The first `told` of them have been passed on. */
  found: number[];
  told: number;
};

export class Prospects {
  readonly #machine: Machine;
  readonly #input: Input;
  readonly #budget: Budget;
  readonly #steps: Steps;
  readonly #summaries = new Map<number, Summary>();
  readonly #unopened: [moment: number, Summary][] = [];
  readonly #untold: Summary[] = [];
  readonly #verdicts = new Map<Stack, Map<number, boolean>>();

  constructor(machine: Machine, input: Input, budget: Budget) {
    this.#machine = machine;
    this.#input = input;
    this.#budget = budget;
    this.#steps = new Steps(machine);
  }

  /** A depth-first search down the stack, for exits that lead from each symbol to the next and at last to acceptance. */
  canAccept(state: number, position: number, whole: Stack): boolean {
    const trail: { moment: number; stack: Stack; exits: Iterator<number, undefined> }[] = [];
    const enter = (moment: number, stack: Stack): boolean => {
      this.#budget.spend(1);
      if (!this.#verdicts.has(stack)) this.#verdicts.set(stack, new Map());
      const known = this.#verdicts.get(stack)!.get(moment);
      if (known !== undefined) return known;
      this.#budget.spend(ENTRY_WORK);
      const { exits } = this.#summary(moment, stack.top);
      this.#saturate();
      trail.push({ moment, stack, exits: exits.values() });
      return exits.has(ACCEPTS);
    };
    let accepts = enter(this.#moment(state, position), whole);
    while (trail.length > 0) {
      const { moment, stack, exits } = trail.at(-1)!;
      const exit = accepts ? undefined : exits.next().value;
      if (exit !== undefined) {
        accepts = enter(exit, stack.below!);
        continue;
      }
      this.#verdicts.get(stack)!.set(moment, accepts);
      trail.pop();
    }
    return accepts;
  }

  #moment(state: number, position: number): number {
    return position * this.#steps.from.length + state;
  }

  #summary(moment: number, top: number): Summary {
    const key = moment * this.#machine.stackNames.length + top;
    const known = this.#summaries.get(key);
    if (known) return known;
    this.#budget.spend(SUMMARY_WORK);
    const summary: Summary = { top, exits: new Set(), heirs: [], callers: [], found: [], told: 0 };
    this.#summaries.set(key, summary);
    this.#unopened.push([moment, summary]);
    return summary;
  }

  #saturate(): void {
    while (this.#unopened.length > 0 || this.#untold.length > 0) {
      const unopened = this.#unopened.pop();
      if (unopened) this.#open(...unopened);
      else this.#tell(this.#untold.pop()!);
    }
  }

  #open(moment: number, summary: Summary): void {
    const { from } = this.#steps;
    const state = moment % from.length;
    const position = (moment - state) / from.length;
    const next = this.#input[position]!;
    const isWhole = state < this.#machine.movesFrom.length;
    if (isWhole && next === END && this.#machine.accepts(state, summary.top)) this.#addExit(summary, ACCEPTS);
    const { free, byTop } = from[state]!;
    for (const { to, look, reads, pop, push } of [...free, ...(byTop?.get(summary.top) ?? [])]) {
      this.#budget.spend(1);
      if (look !== ANY && look !== next) continue;
      const after = this.#moment(to, reads ? position + 1 : position);
      if (pop !== NO_SYMBOL) this.#addExit(summary, after);
      else if (push === NO_SYMBOL) this.#inherit(summary, after);
      else this.#call(summary, this.#summary(after, push));
    }
  }

  #inherit(heir: Summary, moment: number): void {
    const { heirs, found, told } = this.#summary(moment, heir.top);
    this.#budget.spend(ENTRY_WORK + told);
    heirs.push(heir);
    for (let i = 0; i < told; i++) this.#addExit(heir, found[i]!);
  }

  #call(caller: Summary, { callers, found, told }: Summary): void {
    this.#budget.spend(ENTRY_WORK);
    callers.push(caller);
    for (let i = 0; i < told; i++) this.#resume(caller, found[i]!);
  }

  #resume(caller: Summary, exit: number): void {
    if (exit === ACCEPTS) this.#addExit(caller, ACCEPTS);
    else this.#inherit(caller, exit);
  }

  #addExit(summary: Summary, exit: number): void {
    if (summary.exits.has(exit)) return;
    this.#budget.spend(ENTRY_WORK);
    summary.exits.add(exit);
    summary.found.push(exit);
    this.#untold.push(summary);
  }

  #tell(summary: Summary): void {
    const exit = summary.found[summary.told++]!;
    this.#budget.spend(summary.heirs.length + summary.callers.length);
    for (const heir of summary.heirs) this.#addExit(heir, exit);
    for (const caller of summary.callers) this.#resume(caller, exit);
  }
}
