import { removeEpsilonRulesOneByOne } from "./epsilon-rules.ts";
import { splitLongBodiesSharingTails } from "./long-bodies.ts";
import { addNewStart } from "./new-start.ts";
import type { Phase } from "./recorder.ts";
import { replaceTerminals } from "./terminals.ts";
import { removeUnitRulesOneByOne } from "./unit-rules.ts";

/** A form that a grammar can be brought to, and the recipes for it. The first recipe is the default. */
export type Conversion = { title: string; recipes: readonly { id: string; title: string }[] };

type Recipe = { id: string; title: string; phases: Phase[] };

/** To add a conversion or a recipe, list its phases here. Menus and validation follow. */
export const RECIPES = {
  cnf: {
    title: "Chomsky normal form",
    recipes: [
      {
        id: "sipser",
        title: "Sipser",
        phases: [
          addNewStart,
          removeEpsilonRulesOneByOne,
          removeUnitRulesOneByOne,
          splitLongBodiesSharingTails,
          replaceTerminals,
        ],
      },
      {
        // Once bodies are pairs, leaving out nullable symbols at most triples them.
        id: "compact",
        title: "Compact",
        phases: [
          addNewStart,
          replaceTerminals,
          splitLongBodiesSharingTails,
          removeEpsilonRulesOneByOne,
          removeUnitRulesOneByOne,
        ],
      },
    ],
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
