// Decides any PDA on any word by tabulation. An item says "some run is in this state, at this position, with this frame
// of the stack graph on top". All runs that push the same symbol into the same state at the same position share a frame,
// since nothing below it matters until it is popped. So n symbols give O(n) frames and O(n²) items, however the machine
// loops, in O(n³) time; a deterministic machine takes O(n). Positions are finished one at a time, as in Earley's parser.
//
// To find runs, each position's items are taken cheapest first (Knuth's form of Dijkstra's algorithm) and keep the
// reason for their cost. A bare verdict needs neither, and recognizer.ts gives it for less.
import type { Budget } from "../../budget.ts";
import { ANY, END, MAX_RUN, NO_SYMBOL, type Input, type Machine, type Snapshot } from "./machine.ts";
import { BELOW, FIRST_EXIT, FIRST_LINK, LINK_COST, NEXT_LINK, StackGraph, SYMBOL } from "./stack-graph.ts";
import { Steps, type Outgoing, type Step } from "./steps.ts";
import { Heap, NONE, PairTable, Records } from "./tables.ts";

// An item's fields.
export const STATE = 0;
export const FRAME = 1;
/** The fewest moves from the start, or `MAX_RUN + 1` for anything more. */
export const COST = 2;
/** The item before this one, the step from there, and the link that the step made or followed; each may be `NONE`. */
export const SOURCE = 3;
export const STEP = 4;
export const LINK = 5;

const UNPRICED = MAX_RUN + 2;

// What making an item and looking one up count for, so that a unit of work is about the same time on any machine.
export const ITEM_WORK = 8;
export const LOOKUP_WORK = 2;

export class Chart {
  readonly steps: Steps;
  readonly stacks: StackGraph;
  readonly items: Records;
  /** The furthest position that whole moves reach, and the range of its items. */
  readonly furthest = { position: 0, first: 0, end: 0 };
  readonly #machine: Machine;
  readonly #budget: Budget;
  /** Items not yet expanded. */
  readonly #agenda: Heap;
  /** This position's items by (state, frame), and its frames by (state, ~symbol). */
  readonly #known: PairTable;
  /** Pops of this position's frames, as (item, step, next exit). They hold for links that are added later too. */
  readonly #exits: Records;
  /** Steps that read this position's symbol, as (item, step, frame, cost). They wait until the position is finished. */
  readonly #reads: Records;
  #firstItem = 0;
  #firstFrame = 0;
  #lookups = 0;

  constructor(machine: Machine, budget: Budget) {
    this.steps = new Steps(machine);
    this.stacks = new StackGraph(budget);
    this.items = new Records(6, budget);
    this.#machine = machine;
    this.#budget = budget;
    this.#agenda = new Heap(budget);
    this.#known = new PairTable(budget);
    this.#exits = new Records(3, budget);
    this.#reads = new Records(4, budget);
  }

  /** Follows every run from a configuration. Returns the cheapest accepting item, or `NONE`. */
  fill(input: Input, from: Snapshot): number {
    this.#budget.spend(from.stack.length);
    const top = this.stacks.reset(from.stack);
    this.items.end = 0;
    this.#agenda.clear();
    this.#beginPosition();
    this.#derive(from.state, top, 0, NONE, NONE, NONE);
    for (let position = from.position; ; position++) {
      this.#reads.end = 0;
      const accepting = this.#finishPosition(position, input[position]!);
      if (accepting !== NONE || this.#reads.end === 0) return accepting;
      this.#beginPosition();
      const { data, end, width } = this.#reads;
      for (let read = 0; read < end; read += width) {
        this.#take(data[read]!, this.steps.all[data[read + 1]!]!, data[read + 2]!, data[read + 3]!);
      }
    }
  }

  #beginPosition(): void {
    this.#firstItem = this.items.end;
    this.#firstFrame = this.stacks.frames.end;
    this.#exits.end = 0;
    this.#known.clear();
  }

  #finishPosition(position: number, next: number): number {
    const { items, furthest } = this;
    const stateCount = this.#machine.movesFrom.length;
    let reached = false;
    // Items in a row often share their state and top, and then the steps are looked up once for all of them.
    let outgoing: Outgoing | undefined;
    let popping: Step[] | undefined;
    let poppedSymbol = NO_SYMBOL;
    for (let item = this.#nextItem(); item !== NONE; item = this.#nextItem()) {
      const state = items.data[item + STATE]!;
      const frame = items.data[item + FRAME]!;
      const top = this.stacks.frames.data[frame + SYMBOL]!;
      if (state < stateCount) {
        reached = true;
        if (next === END && this.#machine.accepts(state, top)) return item;
      }
      if (outgoing !== this.steps.from[state] || top !== poppedSymbol) {
        outgoing = this.steps.from[state]!;
        poppedSymbol = top;
        popping = outgoing.byTop?.get(top);
      }
      const { free } = outgoing!;
      if (free.length > 0) this.#expand(item, free, frame, next);
      if (popping) this.#expand(item, popping, frame, next);
      this.#budget.spend(ITEM_WORK + free.length + (popping?.length ?? 0));
    }
    if (reached) {
      furthest.position = position;
      furthest.first = this.#firstItem;
      furthest.end = items.end;
    }
    return NONE;
  }

  #nextItem(): number {
    const agenda = this.#agenda;
    for (let cost = agenda.leastCost; cost !== NONE; cost = agenda.leastCost) {
      const item = agenda.take();
      // An item that became cheaper was queued again, and has been expanded already.
      if (cost === this.items.data[item + COST]) return item;
    }
    return NONE;
  }

  #expand(item: number, steps: Step[], frame: number, next: number): void {
    const cost = this.items.data[item + COST]!;
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i]!;
      if (step.look !== ANY && step.look !== next) continue;
      if (!step.reads) {
        this.#take(item, step, frame, cost);
        continue;
      }
      const read = this.#reads.add();
      const { data } = this.#reads;
      data[read] = item;
      data[read + 1] = step.id;
      data[read + 2] = frame;
      data[read + 3] = cost;
    }
  }

  #take(item: number, step: Step, frame: number, costBefore: number): void {
    const cost = Math.min(costBefore + step.cost, MAX_RUN + 1);
    if (step.pop !== NO_SYMBOL) this.#pop(item, step, frame, cost);
    else if (step.push !== NO_SYMBOL) this.#push(item, step, frame, cost);
    else this.#derive(step.to, frame, cost, item, step.id, NONE);
    this.#budget.spend(this.#lookups * LOOKUP_WORK);
    this.#lookups = 0;
  }

  #pop(item: number, step: Step, frame: number, cost: number): void {
    const frames = this.stacks.frames.data;
    const links = this.stacks.links.data;
    const sincePush = cost - this.stacks.costOf(frame);
    for (let link = frames[frame + FIRST_LINK]!; link !== NONE; link = links[link + NEXT_LINK]!) {
      this.#derive(step.to, links[link + BELOW]!, links[link + LINK_COST]! + sincePush, item, step.id, link);
    }
    if (frame >= this.#firstFrame) this.#addExit(item, step, frame);
  }

  #addExit(item: number, step: Step, frame: number): void {
    const frames = this.stacks.frames.data;
    const exit = this.#exits.add();
    const { data } = this.#exits;
    data[exit] = item;
    data[exit + 1] = step.id;
    data[exit + 2] = frames[frame + FIRST_EXIT]!;
    frames[frame + FIRST_EXIT] = exit;
  }

  #push(item: number, step: Step, below: number, cost: number): void {
    const { stacks } = this;
    const frame = this.#known.intern(step.to, ~step.push, stacks.frames.end);
    if (frame === stacks.frames.end) stacks.addFrame(step.push);
    const link = stacks.addLink(frame, below, cost, item, step.id);
    this.#lookups++;
    this.#derive(step.to, frame, cost, item, step.id, link);

    const exits = this.#exits.data;
    for (let exit = stacks.frames.data[frame + FIRST_EXIT]!; exit !== NONE; exit = exits[exit + 2]!) {
      const popper = exits[exit]!;
      const pop = this.steps.all[exits[exit + 1]!]!;
      const sincePush = this.items.data[popper + COST]! + pop.cost - stacks.costOf(frame);
      this.#derive(pop.to, below, cost + sincePush, popper, pop.id, link);
    }
  }

  /** Every way of reaching an item passes through here. */
  #derive(state: number, frame: number, moves: number, source: number, step: number, link: number): void {
    const { items } = this;
    const item = this.#known.intern(state, frame, items.end);
    this.#lookups++;
    if (item === items.end) {
      items.add();
      const { data } = items;
      data[item + STATE] = state;
      data[item + FRAME] = frame;
      data[item + COST] = UNPRICED;
    }
    this.#offer(item, Math.min(moves, MAX_RUN + 1), source, step, link);
  }

  #offer(item: number, cost: number, source: number, step: number, link: number): void {
    const { data } = this.items;
    if (cost >= data[item + COST]!) return;
    data[item + COST] = cost;
    data[item + SOURCE] = source;
    data[item + STEP] = step;
    data[item + LINK] = link;
    this.#agenda.put(cost, item);
  }
}
