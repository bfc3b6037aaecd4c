// All the stacks of all runs on one word, sharing their parts (a graph-structured stack). A frame is a symbol on a
// stack, and its links lead to the frames that may lie directly below it. Every path down to `BOTTOM` is some run's stack.
import type { Budget } from "../../budget.ts";
import { NO_SYMBOL } from "./machine.ts";
import { NONE, Records } from "./tables.ts";

/** The frame of the empty stack. */
const BOTTOM = 0;

// A frame's fields.
export const SYMBOL = 0;
export const FIRST_LINK = 1;
/** The link that the fewest moves made. */
const BEST_LINK = 2;
/** The first of the pops that took this frame off again before any more input was read. */
export const FIRST_EXIT = 3;

// A link's fields.
export const BELOW = 0;
/** The moves from the start up to and including the push. */
export const LINK_COST = 1;
/** The item that pushed and its step, or `NONE` in the stack that the run began with. */
export const PUSHER = 2;
export const PUSH_STEP = 3;
export const NEXT_LINK = 4;

export class StackGraph {
  readonly frames: Records;
  readonly links: Records;

  constructor(budget: Budget) {
    this.frames = new Records(4, budget);
    this.links = new Records(5, budget);
  }

  /** Forgets everything but one stack, given top last, and returns its top frame. */
  reset(stack: ArrayLike<number>): number {
    this.frames.end = this.links.end = 0;
    let top = this.addFrame(NO_SYMBOL);
    for (let i = 0; i < stack.length; i++) {
      const below = top;
      top = this.addFrame(stack[i]!);
      this.addLink(top, below, 0, NONE, NONE);
    }
    return top;
  }

  addFrame(symbol: number): number {
    const frame = this.frames.add();
    const { data } = this.frames;
    data[frame + SYMBOL] = symbol;
    data[frame + FIRST_LINK] = data[frame + BEST_LINK] = data[frame + FIRST_EXIT] = NONE;
    return frame;
  }

  addLink(frame: number, below: number, cost: number, pusher: number, step: number): number {
    const link = this.links.add();
    const links = this.links.data;
    const frames = this.frames.data;
    links[link + BELOW] = below;
    links[link + LINK_COST] = cost;
    links[link + PUSHER] = pusher;
    links[link + PUSH_STEP] = step;
    links[link + NEXT_LINK] = frames[frame + FIRST_LINK]!;
    frames[frame + FIRST_LINK] = link;
    if (frames[frame + BEST_LINK] === NONE || cost < this.costOf(frame)) frames[frame + BEST_LINK] = link;
    return link;
  }

  /** The fewest moves that put this frame on a stack. */
  costOf(frame: number): number {
    return this.links.data[this.frames.data[frame + BEST_LINK]! + LINK_COST]!;
  }

  /** The top `depth` symbols, top last, of the stack that the fewest moves build under this frame. */
  cheapestStack(frame: number, depth: number): number[] {
    const symbols: number[] = [];
    while (frame !== BOTTOM && symbols.length < depth) {
      symbols.push(this.frames.data[frame + SYMBOL]!);
      frame = this.links.data[this.frames.data[frame + BEST_LINK]! + BELOW]!;
    }
    return symbols.reverse();
  }
}
