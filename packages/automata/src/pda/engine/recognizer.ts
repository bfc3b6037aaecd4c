// The tabulation of chart.ts, for a bare verdict. With no run to find, an item needs no cost, reason or record: it is
// expanded at once, in any order, and all that is kept is that this position has seen it.
import type { Budget } from "../../budget.ts";
import { ITEM_WORK, LOOKUP_WORK } from "./chart.ts";
import { ANY, END, NO_SYMBOL, type Input, type Machine, type Snapshot } from "./machine.ts";
import { Steps, type Step } from "./steps.ts";
import { NONE, PairTable, Records } from "./tables.ts";

// A frame's fields. Its links lead to the frames below it, and its exits to the states that its own position pops it into.
const SYMBOL = 0;
const FIRST_LINK = 1;
const FIRST_EXIT = 2;
/** The latest position with an item on this frame, and the state of the first such item. Most frames have no second. */
const SEEN_AT = 3;
const SEEN_IN = 4;

const NO_STEPS: Step[] = [];

function addPair(pairs: Records, first: number, second: number): number {
  const pair = pairs.add();
  const { data } = pairs;
  data[pair] = first;
  data[pair + 1] = second;
  return pair;
}

export class Recognizer {
  readonly #machine: Machine;
  readonly #budget: Budget;
  readonly #steps: Steps;
  readonly #frames: Records;
  /** Lists, as pairs of a value and the next pair. */
  readonly #links: Records;
  readonly #exits: Records;
  /** This position's other items by (state, frame), and its frames by (state, ~symbol). */
  readonly #known: PairTable;
  /** Pairs of a step and a frame, to be taken at this position and at the next. */
  #now: Records;
  #later: Records;
  #position = 0;
  #next = END;
  #firstFrame = 0;
  #work = 0;
  #isAccepted = false;
  /** Items in a row often share their state and top, and then the steps are looked up once for all of them. */
  #lastState = NONE;
  #lastTop = NO_SYMBOL;
  readonly #fitting: Step[] = [];
  #fittingCount = 0;
  #itemWork = 0;

  constructor(machine: Machine, budget: Budget) {
    this.#machine = machine;
    this.#budget = budget;
    this.#steps = new Steps(machine);
    this.#frames = new Records(5, budget);
    this.#links = new Records(2, budget);
    this.#exits = new Records(2, budget);
    this.#known = new PairTable(budget);
    this.#now = new Records(2, budget);
    this.#later = new Records(2, budget);
  }

  /** Whether some run from a configuration accepts. */
  accepts(input: Input, { state, position, stack }: Snapshot): boolean {
    this.#budget.spend(stack.length);
    this.#frames.end = this.#links.end = this.#later.end = this.#work = 0;
    this.#isAccepted = false;
    let top = this.#addFrame(NO_SYMBOL);
    for (let i = 0; i < stack.length; i++) {
      const below = top;
      this.#addLink((top = this.#addFrame(stack[i]!)), below);
    }
    this.#begin(position, input);
    this.#reach(state, top);
    while (!this.#finishPosition() && this.#later.end > 0) this.#begin(this.#position + 1, input);
    return this.#isAccepted;
  }

  #begin(position: number, input: Input): void {
    const done = this.#now;
    this.#now = this.#later;
    this.#later = done;
    this.#position = position;
    this.#next = input[position]!;
    this.#firstFrame = this.#frames.end;
    this.#lastState = NONE;
    done.end = this.#exits.end = 0;
    this.#known.clear();
  }

  #finishPosition(): boolean {
    const now = this.#now;
    const { all } = this.#steps;
    for (let task = 0; task < now.end && !this.#isAccepted; task += 2) {
      const step = all[now.data[task]!]!;
      const frame = now.data[task + 1]!;
      if (step.pop !== NO_SYMBOL) this.#pop(step.to, frame);
      else if (step.push !== NO_SYMBOL) this.#push(step, frame);
      else this.#reach(step.to, frame);
      this.#budget.spend(this.#work);
      this.#work = 0;
    }
    return this.#isAccepted;
  }

  #pop(to: number, frame: number): void {
    const frames = this.#frames.data;
    const links = this.#links.data;
    for (let link = frames[frame + FIRST_LINK]!; link !== NONE; link = links[link + 1]!) this.#reach(to, links[link]!);
    // A frame of this position may gain more links, and the pop holds for those too.
    if (frame >= this.#firstFrame) frames[frame + FIRST_EXIT] = addPair(this.#exits, to, frames[frame + FIRST_EXIT]!);
  }

  #push({ to, push }: Step, below: number): void {
    const frame = this.#known.intern(to, ~push, this.#frames.end);
    this.#work += LOOKUP_WORK;
    if (frame === this.#frames.end) this.#addFrame(push);
    this.#addLink(frame, below);
    this.#reach(to, frame);
    const exits = this.#exits.data;
    for (let exit = this.#frames.data[frame + FIRST_EXIT]!; exit !== NONE; exit = exits[exit + 1]!) {
      this.#reach(exits[exit]!, below);
    }
  }

  /** Some run is in this state with this frame on top. If that is new, its steps are queued. */
  #reach(state: number, frame: number): void {
    const frames = this.#frames.data;
    this.#work += LOOKUP_WORK;
    if (frames[frame + SEEN_AT] !== this.#position) {
      frames[frame + SEEN_AT] = this.#position;
      frames[frame + SEEN_IN] = state;
    } else if (frames[frame + SEEN_IN] === state || !this.#known.add(state, frame)) return;

    const top = frames[frame + SYMBOL]!;
    if (state !== this.#lastState || top !== this.#lastTop) this.#lookUp(state, top);
    const steps = this.#fitting;
    for (let i = 0; i < this.#fittingCount; i++) {
      const { id, reads } = steps[i]!;
      addPair(reads ? this.#later : this.#now, id, frame);
    }
    this.#work += this.#itemWork;
  }

  #lookUp(state: number, top: number): void {
    const { free, byTop } = this.#steps.from[state]!;
    const popping = byTop?.get(top) ?? NO_STEPS;
    const next = this.#next;
    this.#lastState = state;
    this.#lastTop = top;
    this.#itemWork = ITEM_WORK + free.length + popping.length;
    let count = 0;
    for (const step of free) if (step.look === ANY || step.look === next) this.#fitting[count++] = step;
    for (const step of popping) if (step.look === ANY || step.look === next) this.#fitting[count++] = step;
    this.#fittingCount = count;
    if (next === END && state < this.#machine.movesFrom.length) this.#isAccepted ||= this.#machine.accepts(state, top);
  }

  #addFrame(symbol: number): number {
    const frame = this.#frames.add();
    const { data } = this.#frames;
    data[frame + SYMBOL] = symbol;
    data[frame + FIRST_LINK] = data[frame + FIRST_EXIT] = data[frame + SEEN_AT] = NONE;
    return frame;
  }

  #addLink(frame: number, below: number): void {
    const { data } = this.#frames;
    data[frame + FIRST_LINK] = addPair(this.#links, below, data[frame + FIRST_LINK]!);
  }
}
