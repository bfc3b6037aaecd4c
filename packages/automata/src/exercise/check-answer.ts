import { InputError } from "../errors.ts";
import { checkPda } from "../pda/index.ts";
import { checkCells } from "./cyk-cells.ts";
import { checkDerivation } from "./derivations.ts";
import { languageOf } from "./languages.ts";
import type { Answer, Exercise, Verdict } from "./model.ts";
import { checkGrammar, checkMachine } from "./same-language.ts";
import { checkSet } from "./sets.ts";
import { checkTrace } from "./traces.ts";
import { checkTwoTrees } from "./two-trees.ts";
import { checkWords } from "./words.ts";

const SHAPES = {
  grammar: "a grammar, as {grammar}",
  pda: "a PDA, as {pda}",
  inside: "two lists of words, as {inside, outside}",
  derivation: "a list of sentential forms, as {derivation}",
  derivations: "two lists of sentential forms, as {derivations}",
  cells: "the cells of a table, as {cells}",
  trace: "a list of configurations, as {trace}",
  variables: "a list of names, as {variables}",
  pairs: "a list of pairs of names, as {pairs}",
};

/**
 * Judges an answer, and says why. Throws an `InputError` for an answer of the wrong shape, and a `LimitError` if it
 * can be called neither right nor wrong within the limits.
 */
export function checkAnswer(exercise: Exercise, answer: Answer): Verdict {
  const given = <Key extends keyof typeof SHAPES>(key: Key): Extract<Answer, Record<Key, unknown>> => {
    if (key in answer) return answer as Extract<Answer, Record<Key, unknown>>;
    throw new InputError(`answer: this exercise wants ${SHAPES[key]}.`);
  };
  const { task } = exercise;
  switch (task.kind) {
    case "write-grammar":
    case "convert-grammar":
      return checkGrammar(given("grammar").grammar, languageOf(exercise), task.form);
    case "build-pda":
      checkPda(given("pda").pda);
      return checkMachine(given("pda").pda, languageOf(exercise), task);
    case "give-words":
      return checkWords(task, languageOf(exercise), given("inside"));
    case "derive-word":
      return checkDerivation(task, given("derivation").derivation);
    case "show-ambiguity":
      return checkTwoTrees(task.grammar, given("derivations").derivations);
    case "fill-cyk":
      return checkCells(task, given("cells").cells);
    case "trace-pda":
      return checkTrace(task, given("trace").trace);
    case "name-sets":
      return checkSet(
        task,
        task.set === "unit-pairs" ? given("pairs").pairs : given("variables").variables.map((name) => [name]),
      );
  }
}
