import type { Grammar } from "../grammar/model.ts";
import type { Pda } from "../pda/model.ts";

/** A language, given by a grammar or by a machine. */
export type Language = { grammar: Grammar } | { pda: Pda };
