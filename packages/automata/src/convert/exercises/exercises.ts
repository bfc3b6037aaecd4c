// Cuts a conversion into the stages that a student can do by hand. Each is a run of steps with one goal.
import type { Grammar } from "../../grammar/model.ts";
import { recipeFor } from "../convert-grammar.ts";
import type { Recipe } from "../recipes.ts";
import { rulesAfter, type Step } from "../steps.ts";
import type { Demand } from "./demands.ts";
import { type Goal, GOALS, type GoalId } from "./goals.ts";

/** The task is to get from the grammar after `from` steps to one as good as that after `to` steps. */
export type ConversionExercise = { id: GoalId; title: string; task: string; hint: string; from: number; to: number };

const GOAL_OF_PHASE = new Map(
  Object.entries(GOALS).flatMap(([id, { phases }]) => phases.map((phase) => [phase, id as GoalId])),
);

export const demandsAt = (id: GoalId, recipe?: Recipe): Demand[] =>
  [(GOALS[id] as Goal).demand, recipe?.demands?.[id]].filter((demand) => demand !== undefined);

/**
 * The exercises in the steps of `convertGrammar`. A stage whose goal is met before it begins makes none. Given the
 * conversion that made the steps, each task also says what its recipe demands.
 */
export function exercisesOf(
  grammar: Grammar,
  steps: Step[],
  by?: { to: string; recipe?: string },
): ConversionExercise[] {
  const recipe = by && recipeFor(by.to, by.recipe);
  const exercises: ConversionExercise[] = [];
  for (const [index, { phase }] of steps.entries()) {
    const last = exercises.at(-1);
    // Greibach's form is only reached once the old rules are cleared away too.
    const id = last?.id === "greibach" ? last.id : GOAL_OF_PHASE.get(phase);
    if (!id) continue;
    const { title, hint } = GOALS[id];
    const task = [GOALS[id], ...demandsAt(id, recipe)].map(({ task }) => task).join(" ");
    if (last?.id === id) last.to = index + 1;
    else exercises.push({ id, title, task, hint, from: index, to: index + 1 });
  }
  return exercises.filter(({ id, from }) => GOALS[id].breaches(rulesAfter(grammar, steps, from)).length > 0);
}
