// Cuts a conversion into the stages that a student can do by hand. Each is a run of steps with one goal.
import type { Grammar } from "../../grammar/model.ts";
import { rulesAfter, type Step } from "../steps.ts";
import { GOALS, type GoalId } from "./goals.ts";

/** The task is to get from the grammar after `from` steps to one as good as that after `to` steps. */
export type ConversionExercise = { id: GoalId; title: string; task: string; hint: string; from: number; to: number };

const GOAL_OF_PHASE = new Map(
  Object.entries(GOALS).flatMap(([id, { phases }]) => phases.map((phase) => [phase, id as GoalId])),
);

/** The exercises in the steps of `convertGrammar`. A stage whose goal is met before it begins makes none. */
export function exercisesOf(grammar: Grammar, steps: Step[]): ConversionExercise[] {
  const exercises: ConversionExercise[] = [];
  for (const [index, { phase }] of steps.entries()) {
    const last = exercises.at(-1);
    // Greibach's form is only reached once the old rules are cleared away too.
    const id = last?.id === "greibach" ? last.id : GOAL_OF_PHASE.get(phase);
    if (!id) continue;
    const { title, task, hint } = GOALS[id];
    if (last?.id === id) last.to = index + 1;
    else exercises.push({ id, title, task, hint, from: index, to: index + 1 });
  }
  return exercises.filter(({ id, from }) => GOALS[id].breaches(rulesAfter(grammar, steps, from)).length > 0);
}
