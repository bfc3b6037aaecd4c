import type { StateShape } from "./states.ts";

type Entry = { inputs: unknown[]; value: unknown };
type Entries = Map<string, Map<string, Entry>>;

/** A kind of step, and the part of the drawing that it is for. */
export type Step = [kind: string, key: string];

/** The steps of one drawing, for the next to reuse. What a drawing does not ask for is forgotten. */
export class Memory {
  readonly #states: Set<StateShape>;
  readonly #before: Entries | undefined;
  readonly #now: Entries = new Map();
  /** The shapes that have come or gone since the last drawing. */
  readonly moved: StateShape[];

  /** Begins the drawing of these states. `last` stays as it is, so this one may be left unfinished. */
  constructor(states: StateShape[], last?: Memory) {
    const [was, is] = [last ? last.#states : new Set<StateShape>(), new Set(states)];
    this.#states = is;
    this.#before = last && last.#now;
    this.moved = [...was, ...is].filter((state) => was.has(state) !== is.has(state));
  }

  /** The value that this step had in the last drawing, if its inputs are the very same and it `holds`; or a new one. */
  keep<Value>(step: Step, inputs: unknown[], compute: () => Value, holds?: (value: Value) => boolean): Value {
    const { 0: kind, 1: key } = step;
    const known = this.#before?.get(kind)?.get(key);
    const isGood =
      known?.inputs.length === inputs.length &&
      known.inputs.every((input, i) => input === inputs[i]) &&
      (!holds || holds(known.value as Value));
    const entry = isGood ? known : { inputs, value: compute() };
    (this.#now.get(kind) ?? this.#now.set(kind, new Map()).get(kind)!).set(key, entry);
    return entry.value as Value;
  }
}
