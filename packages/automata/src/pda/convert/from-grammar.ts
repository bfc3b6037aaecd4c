import { InputError } from "../../errors.ts";
import type { Grammar } from "../../grammar/model.ts";
import type { Pda } from "../model.ts";
import { withOnePush } from "./one-push.ts";
import { topDownPda } from "./top-down.ts";

/** The ways to turn a grammar into a PDA. The first is the default. */
export const PDA_METHODS = [{ id: "top-down", title: "Top-down: expand variables and match terminals" }] as const;
export type PdaMethod = (typeof PDA_METHODS)[number]["id"];

export type GrammarToPdaOptions = {
  /** Push at most one symbol a move, through extra states. */
  onePush?: boolean;
};

const CONSTRUCTIONS: Record<PdaMethod, (grammar: Grammar) => Pda> = { "top-down": topDownPda };

/** A machine that accepts the grammar's language. */
export function grammarToPda(
  grammar: Grammar,
  method: PdaMethod = PDA_METHODS[0].id,
  { onePush = false }: GrammarToPdaOptions = {},
): { pda: Pda } {
  if (!Object.hasOwn(CONSTRUCTIONS, method)) {
    throw new InputError(`method: "${method}" is not one of ${PDA_METHODS.map(({ id }) => id).join(", ")}.`);
  }
  const pda = CONSTRUCTIONS[method](grammar);
  return { pda: onePush ? withOnePush(pda) : pda };
}
