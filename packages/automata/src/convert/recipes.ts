import { removeEpsilonRulesOneByOne } from "./epsilon-rules.ts";
import { type Demand, NO_NEW_EPSILON_RULES } from "./exercises/demands.ts";
import type { GoalId } from "./exercises/goals.ts";
import { greibachByOrdering } from "./greibach-ordering.ts";
import { greibachByLeftCorners } from "./left-corners.ts";
import { factorCommonPrefixes } from "./left-factoring.ts";
import { removeLeftRecursion } from "./left-recursion.ts";
import { pairLongBodiesFromTheFront, splitLongBodiesIntoChains, splitLongBodiesSharingTails } from "./long-bodies.ts";
import { addNewStart, addNewStartIfNullable } from "./new-start.ts";
import { removeEpsilonRulesBySubsets } from "./nullable-subsets.ts";
import type { Phase } from "./recorder.ts";
import { replaceTerminals, replaceTerminalsRuleByRule } from "./terminals.ts";
import { removeUnitRulesByPairs, removeUnitRulesFromTheFarEnd } from "./unit-closure.ts";
import { removeUnitRulesOneByOne } from "./unit-rules.ts";
import { removeUselessSymbols } from "./useless-symbols.ts";

/** A form that a grammar can be brought to, and the recipes for it. The first recipe is the default. */
export type Conversion = { title: string; recipes: readonly { id: string; title: string }[] };

export type Recipe = {
  id: string;
  title: string;
  phases: Phase[];
  /** What the phases achieve, in order. A student's answer to one must keep those before it. */
  goals: GoalId[];
  /** What this recipe asks at a goal, where others ask less. */
  demands?: Partial<Record<GoalId, Demand>>;
};

const HOPCROFT = { id: "hopcroft", title: "Hopcroft and Ullman" };
const SIPSER = { id: "sipser", title: "Sipser" };
const COMPACT = { id: "compact", title: "Compact" };
const STANDARD = { id: "standard", title: "Standard" };

const CLEAN = [removeEpsilonRulesBySubsets, removeUnitRulesByPairs, removeUselessSymbols];
const SIPSER_CNF = [
  addNewStart,
  removeEpsilonRulesOneByOne,
  removeUnitRulesOneByOne,
  splitLongBodiesSharingTails,
  replaceTerminals,
];
// Once bodies are pairs, leaving out nullable symbols at most triples them.
const COMPACT_CNF = [
  addNewStart,
  replaceTerminalsRuleByRule("U"),
  splitLongBodiesSharingTails,
  removeEpsilonRulesOneByOne,
  removeUnitRulesFromTheFarEnd,
];

const CLEAN_GOALS: GoalId[] = ["epsilon", "unit", "generating", "reachable"];
const SIPSER_GOALS: GoalId[] = ["start", "epsilon", "unit", "pairs", "terminals"];
const COMPACT_GOALS: GoalId[] = ["start", "terminals", "pairs", "epsilon", "unit"];

/** To add a conversion or a recipe, list its phases here. Menus and validation follow. */
export const RECIPES = {
  cnf: {
    title: "Chomsky normal form",
    recipes: [
      { ...SIPSER, phases: SIPSER_CNF, goals: SIPSER_GOALS },
      {
        ...HOPCROFT,
        phases: [...CLEAN, replaceTerminalsRuleByRule("A"), splitLongBodiesIntoChains],
        goals: [...CLEAN_GOALS, "terminals", "pairs"],
      },
      {
        id: "substitution",
        title: "Substitution",
        phases: [...CLEAN, replaceTerminalsRuleByRule("A"), pairLongBodiesFromTheFront],
        goals: [...CLEAN_GOALS, "terminals", "pairs"],
      },
      { ...COMPACT, phases: COMPACT_CNF, goals: COMPACT_GOALS },
    ],
  },
  gnf: {
    title: "Greibach normal form",
    recipes: [
      {
        id: "ordering",
        title: "Ordering",
        phases: [greibachByOrdering(SIPSER_CNF)],
        goals: [...SIPSER_GOALS, "left-recursion", "greibach"],
        demands: { "left-recursion": NO_NEW_EPSILON_RULES },
      },
      {
        ...COMPACT,
        phases: [...COMPACT_CNF, removeUselessSymbols, greibachByLeftCorners],
        goals: [...COMPACT_GOALS, "generating", "reachable", "greibach"],
      },
    ],
  },
  "no-epsilon": {
    title: "No ε-rules",
    recipes: [
      { ...SIPSER, phases: [addNewStartIfNullable, removeEpsilonRulesOneByOne], goals: ["start", "epsilon"] },
      { ...HOPCROFT, phases: [removeEpsilonRulesBySubsets], goals: ["epsilon"] },
    ],
  },
  "no-unit": {
    title: "No unit rules",
    recipes: [
      { ...SIPSER, phases: [removeUnitRulesOneByOne], goals: ["unit"] },
      { ...HOPCROFT, phases: [removeUnitRulesByPairs], goals: ["unit"] },
    ],
  },
  "no-useless": {
    title: "No useless symbols",
    recipes: [{ ...STANDARD, phases: [removeUselessSymbols], goals: ["generating", "reachable"] }],
  },
  clean: { title: "Clean", recipes: [{ ...HOPCROFT, phases: CLEAN, goals: CLEAN_GOALS }] },
  "no-left-recursion": {
    title: "No left recursion",
    recipes: [
      { id: "epsilon", title: "With ε-rules", phases: [removeLeftRecursion("epsilon")], goals: ["left-recursion"] },
      {
        id: "epsilon-free",
        title: "Without new ε-rules",
        phases: [removeLeftRecursion("epsilon-free")],
        goals: ["left-recursion"],
        demands: { "left-recursion": NO_NEW_EPSILON_RULES },
      },
    ],
  },
  "left-factored": {
    title: "Left-factored",
    recipes: [{ ...STANDARD, phases: [factorCommonPrefixes], goals: ["factored"] }],
  },
} satisfies Record<string, { title: string; recipes: Recipe[] }>;

export type ConversionTarget = keyof typeof RECIPES;

/** For each value of `to`, its title and its recipes. */
export const CONVERSIONS = Object.fromEntries<Conversion>(
  Object.entries(RECIPES).map(([to, { title, recipes }]) => [
    to,
    { title, recipes: recipes.map(({ id, title }) => ({ id, title })) },
  ]),
) as Readonly<Record<ConversionTarget, Conversion>>;
