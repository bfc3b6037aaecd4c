import type { WorkOptions } from "../budget.ts";
import { InputError, LimitError } from "../errors.ts";
import type { Grammar } from "../grammar/model.ts";
import { type Recipe, RECIPES } from "./recipes.ts";
import { Recorder } from "./recorder.ts";
import { rulesAfter, type Step } from "./steps.ts";

const TEXTBOOK_SIZE = { rules: 20_000, symbols: 500_000 };
/** A refusal sends people to the compact recipes, so those get more room. */
const COMPACT_SIZE = { rules: 100_000, symbols: 1_000_000 };

/** `droppedEpsilon` tells that the recipe took ε out of the language. Otherwise the language is the same. */
export type ConversionResult = { grammar: Grammar; steps: Step[]; droppedEpsilon: boolean };

/**
 * Brings a grammar to the form `to`, step by step, by one of the recipes that `CONVERSIONS` lists for it.
 * Throws an `InputError` for an unknown form or recipe, and a `LimitError` if the steps would grow too large.
 */
export function convertGrammar(
  grammar: Grammar,
  to: string,
  recipe?: string,
  options: WorkOptions = {},
): ConversionResult {
  const chosen = recipeFor(to, recipe);
  const offersCompact = recipesFor(to).some(({ id }) => id === "compact") && chosen.id !== "compact";
  const advice = offersCompact ? 'Try the "compact" recipe, which keeps the grammar small.' : "Try a smaller grammar.";
  const size = chosen.id === "compact" ? COMPACT_SIZE : TEXTBOOK_SIZE;
  try {
    const recorder = new Recorder(grammar, { ...size, advice }, options);
    for (const phase of chosen.phases) phase(recorder);
    const { steps, droppedEpsilon } = recorder;
    return { grammar: rulesAfter(grammar, steps, steps.length), steps, droppedEpsilon };
  } catch (error) {
    if (!offersCompact || !(error instanceof LimitError)) throw error;
    const { message, limit } = error;
    throw new LimitError(message, limit, {
      detail: { code: "recipe-past-limit", params: { limit, recipe: "compact" } },
    });
  }
}

function recipesFor(to: string): Recipe[] {
  const recipes = Object.entries(RECIPES).find(([id]) => id === to)?.[1].recipes;
  if (!recipes) throw unknown(`There is no conversion to "${to}".`, Object.keys(RECIPES));
  return recipes;
}

export function recipeFor(to: string, recipe?: string): Recipe {
  const recipes = recipesFor(to);
  const ids = recipes.map(({ id }) => id);
  const chosen = recipes[recipe === undefined ? 0 : ids.indexOf(recipe)];
  if (!chosen) throw unknown(`The conversion to "${to}" has no recipe "${recipe}".`, ids);
  return chosen;
}

const unknown = (problem: string, choices: string[]): InputError =>
  new InputError(`${problem} Choose from: ${choices.join(", ")}.`);
