import * as engine from "@stackroom/automata";
import { EXPORT_CONVERSIONS } from "@stackroom/files";
import { nameOf, openSubject } from "../input.ts";
import type { ReadFlags } from "../subject.ts";
import { tell, type Result } from "../terminal.ts";
import { writeSubject, type WriteFlags } from "./export.ts";

type Converted = engine.Language & { droppedEpsilon?: boolean };

function converted(language: engine.Language, to: string, recipe: string | undefined): Converted {
  if ("grammar" in language) {
    if (to === "pda") return { pda: engine.grammarToPda(language.grammar, recipe).pda };
    const { grammar, droppedEpsilon } = engine.convertGrammar(language.grammar, to, recipe);
    return { grammar, droppedEpsilon };
  }
  if (recipe !== undefined) throw new engine.InputError("A machine's conversions have no recipes. Leave out --recipe.");
  if (to === "grammar") return { grammar: engine.pdaToGrammar(language.pda).grammar };
  const mode = engine.ACCEPTANCE_MODES.find((mode) => mode === to);
  return { pda: (mode ? engine.convertAcceptance(language.pda, mode) : engine.toSingleSymbols(language.pda)).pda };
}

export async function convert(path: string, flags: ReadFlags & WriteFlags & { to: string }): Promise<Result> {
  const { to, recipe, ...others } = flags;
  const subject = await openSubject(path, flags);
  const targets = Object.keys(EXPORT_CONVERSIONS["pda" in subject ? "pda" : "grammar"]);
  if (!targets.includes(to)) {
    const noun = "pda" in subject ? "machine" : "grammar";
    const choices = targets.join(", ");
    throw new engine.InputError(`${nameOf(path)}: a ${noun} has no conversion to "${to}". Choose from: ${choices}.`);
  }
  const { droppedEpsilon = false, ...language } = converted(subject, to, recipe);
  if (droppedEpsilon) tell(["This recipe takes ε out of the language. Every other word stays."]);
  const convention = "pda" in subject ? subject.convention : undefined;
  return writeSubject({ title: subject.title, convention, ...language }, others, { ...language, droppedEpsilon });
}
