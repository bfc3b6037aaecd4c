import { InputError } from "../errors.ts";
import type { Grammar } from "../grammar/model.ts";
import { findAmbiguity } from "../language/index.ts";
import { cykTable, deriveWord, sententialForms } from "../parse/index.ts";
import { grammarToPda } from "../pda/index.ts";
import { inForm } from "./forms.ts";
import { grammarFor, languageOf } from "./languages.ts";
import type { Answer, Derivation, Exercise, TaskOf } from "./model.ts";
import { unitPairsOf, variablesThatAre } from "./sets.ts";
import { solveTrace } from "./traces.ts";
import { showWord } from "./verdicts.ts";
import { solveWords } from "./words.ts";

/** More than anyone would write out. */
const MAX_STEPS = 200;

function solveDerivation({ grammar, word, order = "leftmost" }: TaskOf<"derive-word">): Derivation {
  const { accepted, [order]: rules } = deriveWord(grammar, word, { trees: 1 });
  if (!accepted) throw new InputError(`The grammar does not derive ${showWord(word)}.`);
  if (!rules || rules.length > MAX_STEPS) {
    throw new InputError(`The shortest derivation has over ${MAX_STEPS} steps. Choose a shorter word.`);
  }
  return sententialForms(grammar, rules, order);
}

function solveAmbiguity(grammar: Grammar): [Derivation, Derivation] {
  const found = findAmbiguity(grammar);
  if (found.verdict === "unambiguous") throw new InputError(`The grammar is not ambiguous. ${found.proof}`);
  if (found.verdict === "none-so-far") {
    throw new InputError(`No word up to length ${found.checkedUpTo} has two parse trees in this grammar.`);
  }
  const [first, second] = found.derivations;
  return [sententialForms(grammar, first, "leftmost"), sententialForms(grammar, second, "leftmost")];
}

/** One right answer to an exercise that `validateExercise` accepts. Throws an `InputError` if it finds none. */
export function solutionOf(exercise: Exercise): Answer {
  const { task } = exercise;
  switch (task.kind) {
    case "write-grammar":
    case "convert-grammar": {
      const grammar = grammarFor(languageOf(exercise));
      return { grammar: task.form ? inForm(grammar, task.form) : grammar };
    }
    case "build-pda": {
      const language = languageOf(exercise);
      return { pda: "pda" in language ? language.pda : grammarToPda(language.grammar).pda };
    }
    case "give-words":
      return solveWords(task, languageOf(exercise));
    case "derive-word":
      return { derivation: solveDerivation(task) };
    case "show-ambiguity":
      return { derivations: solveAmbiguity(task.grammar) };
    case "fill-cyk":
      return {
        cells: cykTable(task.grammar, task.word).cells.map(({ from, to, variables }) => ({ from, to, variables })),
      };
    case "trace-pda":
      return { trace: solveTrace(task) };
    case "name-sets":
      return task.set === "unit-pairs"
        ? { pairs: unitPairsOf(task.grammar) }
        : { variables: variablesThatAre(task.set, task.grammar) };
  }
}
