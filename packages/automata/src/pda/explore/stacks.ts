import { NO_SYMBOL } from "../engine/machine.ts";

/** A stack that shares what lies below its top. Equal stacks are one object, so what is learnt of one holds for all. */
export class Stack {
  readonly top: number;
  readonly below: Stack | null;
  readonly height: number;
  readonly #above = new Map<number, Stack>();

  /** Without arguments, the empty stack. */
  constructor(top = NO_SYMBOL, below: Stack | null = null) {
    this.top = top;
    this.below = below;
    this.height = below ? below.height + 1 : 0;
  }

  /** This stack with `count` symbols popped, and then `symbols` pushed in order. */
  replace(count: number, symbols: ArrayLike<number>): Stack {
    return Array.from(symbols).reduce((stack, symbol) => stack.#push(symbol), dropped(this, count));
  }

  #push(symbol: number): Stack {
    if (!this.#above.has(symbol)) this.#above.set(symbol, new Stack(symbol, this));
    return this.#above.get(symbol)!;
  }
}

function dropped(stack: Stack, count: number): Stack {
  for (let i = 0; i < count; i++) stack = stack.below!;
  return stack;
}

/** Top first. */
export function symbolsOf(stack: Stack): number[] {
  const symbols: number[] = [];
  for (; stack.below; stack = stack.below) symbols.push(stack.top);
  return symbols;
}
