import { InputError } from "../errors.ts";
import { ACCEPTANCE_MODES, type Pda } from "./model.ts";

/** Throws an `InputError` that says where and why, unless the machine is well formed. */
export function checkPda({ states, start, accepting, acceptBy, transitions }: Pda): void {
  const known = new Set<string>();
  for (const [index, state] of states.entries()) {
    if (known.has(state)) throw new InputError(`states[${index}]: "${state}" is listed twice.`);
    known.add(state);
  }
  const checkState = (where: string, state: string): void => {
    if (!known.has(state)) throw new InputError(`${where}: "${state}" is not one of the machine's states.`);
  };

  if (start === "" && !known.has("")) throw new InputError("start: This machine has no start state. Choose one.");
  checkState("start", start);
  for (const [index, state] of accepting.entries()) checkState(`accepting[${index}]`, state);
  if (!ACCEPTANCE_MODES.includes(acceptBy)) {
    throw new InputError(`acceptBy: "${acceptBy}" is not one of ${ACCEPTANCE_MODES.join(", ")}.`);
  }
  for (const [index, { from, to, read, peek }] of transitions.entries()) {
    checkState(`transitions[${index}].from`, from);
    checkState(`transitions[${index}].to`, to);
    if (!peek) continue;
    if (read.length > 0) throw new InputError(`transitions[${index}]: a move may read or peek, but not both.`);
    if ("symbol" in peek === "end" in peek) {
      throw new InputError(`transitions[${index}].peek: give either a symbol or the end of the input.`);
    }
  }
}
