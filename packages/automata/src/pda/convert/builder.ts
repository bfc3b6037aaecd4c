// The board on which machines are built. A machine changes only by steps, so the steps always replay to the result.
import { LimitError } from "../../errors.ts";
import { checkPda } from "../check.ts";
import type { Pda, Transition } from "../model.ts";
import { statesBeside, type Names } from "../names.ts";
import { pdaAfter, type PdaStep } from "./steps.ts";

export type PdaConversion = { pda: Pda; steps: PdaStep[] };

const MAX_ADDED = 50_000;

/** A transition that reads nothing. */
export const silent = (from: string, pop: string[], push: string[], to: string): Transition => ({
  from,
  to,
  read: [],
  pop,
  push,
});

export class Builder {
  readonly stateNames: Names;
  readonly #original: Pda;
  readonly #steps: PdaStep[] = [];
  #added = 0;

  constructor(pda: Pda) {
    checkPda(pda);
    this.#original = pda;
    this.stateNames = statesBeside(pda.states);
  }

  /** Refuses if this many more transitions would pass the limit. Ask before building very many. */
  expectRoom(transitions: number): void {
    if (this.#added + transitions <= MAX_ADDED) return;
    const limit = MAX_ADDED.toLocaleString("en-US");
    const message = `This conversion would add more than the limit of ${limit} transitions. Try a smaller grammar or machine.`;
    throw new LimitError(message, MAX_ADDED);
  }

  step(phase: string, explanation: string, change: Partial<Omit<PdaStep, "phase" | "explanation">> = {}): void {
    const step = { phase, explanation, removed: [], added: [], addedStates: [], settings: {}, ...change };
    this.expectRoom(step.added.length);
    this.#added += step.added.length;
    this.#steps.push(step);
  }

  /** The machine as it stands, and the steps so far. */
  result(): PdaConversion {
    return { pda: pdaAfter(this.#original, this.#steps, this.#steps.length), steps: this.#steps };
  }
}
