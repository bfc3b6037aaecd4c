import type { StateShape } from "./states.ts";

type Entry = { inputs: unknown[]; value: unknown };
type Entries = Map<string, Map<string, Entry>>;

/** A kind of step, and the part of the drawing that it is for. */
export type Step = [kind: string, key: string];

/** The steps of one drawing, for the next to reuse. What a drawing does not ask for is forgotten. */
export class Memory {
  #states = new Set<StateShape>();
  #before: Entries = new Map();
  #now: Entries = new Map();

  /** Begins the drawing of these states, and returns the shapes that have come or gone since the last. */
  turn(states: StateShape[]): StateShape[] {
    const [was, is] = [this.#states, new Set(states)];
    this.#states = is;
    this.#before = this.#now;
    this.#now = new Map();
    return [...was, ...is].filter((state) => was.has(state) !== is.has(state));
  }

  /** The value that this step had in the last drawing, if its inputs are the very same and it `holds`; or a new one. */
  keep<Value>(step: Step, inputs: unknown[], compute: () => Value, holds?: (value: Value) => boolean): Value {
    const { 0: kind, 1: key } = step;
    const known = this.#before.get(kind)?.get(key);
    const isGood =
      known?.inputs.length === inputs.length &&
      known.inputs.every((input, i) => input === inputs[i]) &&
      (!holds || holds(known.value as Value));
    const entry = isGood ? known : { inputs, value: compute() };
    (this.#now.get(kind) ?? this.#now.set(kind, new Map()).get(kind)!).set(key, entry);
    return entry.value as Value;
  }
}
