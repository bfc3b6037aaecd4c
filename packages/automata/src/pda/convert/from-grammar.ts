import { InputError } from "../../errors.ts";
import type { Grammar } from "../../grammar/model.ts";
import type { Builder, PdaConversion } from "./builder.ts";
import { bottomUp, oneState, topDown } from "./general-methods.ts";
import { fromCnf, fromGnf } from "./normal-form-methods.ts";
import { splitMoves } from "./single-symbols.ts";

/** The ways to turn a grammar into a PDA. The first is the default. */
export const PDA_METHODS = [
  { id: "top-down", title: "Top-down: expand variables and match terminals" },
  { id: "one-state", title: "Top-down with one state, by empty stack" },
  { id: "bottom-up", title: "Bottom-up: shift and reduce" },
  { id: "from-gnf", title: "From Greibach normal form: read a symbol a move" },
  { id: "from-cnf", title: "From Chomsky normal form: look at the next symbol" },
] as const;
export type PdaMethod = (typeof PDA_METHODS)[number]["id"];

export type GrammarToPdaOptions = {
  /** Push at most one symbol a move, through extra states. */
  onePush?: boolean;
};

const CONSTRUCTIONS: Record<PdaMethod, (grammar: Grammar) => Builder> = {
  "top-down": topDown,
  "one-state": oneState,
  "bottom-up": bottomUp,
  "from-gnf": fromGnf,
  "from-cnf": fromCnf,
};

/**
 * A machine that accepts the grammar's language, by one of `PDA_METHODS`.
 * The steps replay from `{ ...pda, states: [pda.start], accepting: [], transitions: [] }`.
 */
export function grammarToPda(
  grammar: Grammar,
  method: string = PDA_METHODS[0].id,
  { onePush = false }: GrammarToPdaOptions = {},
): PdaConversion {
  const ids = PDA_METHODS.map(({ id }) => id);
  const chosen = ids.find((id) => id === method);
  if (!chosen) throw new InputError(`method: "${method}" is not one of ${ids.join(", ")}.`);
  const builder = CONSTRUCTIONS[chosen](grammar);
  if (onePush) splitMoves(builder, ({ push }) => push.length > 1);
  return builder.result();
}
