// What each stage of a conversion is for, as a test that any grammar can be put to. Each is linear in the grammar.
import type { Grammar, Rule } from "../../grammar/model.ts";
import { gnfViolations, startIsInBody } from "../../grammar/normal-forms.ts";
import { findLeftRecursion } from "../../grammar/recursion.ts";
import { generatingRounds } from "../../grammar/rounds.ts";
import { reachableRounds } from "../../grammar/useless.ts";
import { displayName, printRule } from "../../text/index.ts";
import { isUnit, variablesIn } from "../shapes.ts";
import { type Demand, NEW_START, NO_HIDDEN_PREFIXES } from "./demands.ts";

export type Breach = { rule: Rule; reason: string };

export type Goal = {
  title: string;
  task: string;
  hint: string;
  /** The headings of the steps that work towards it. */
  phases: string[];
  breaches: (grammar: Grammar) => Breach[];
  demand?: Demand;
};

const where = ({ rules }: Grammar, fault: (rule: Rule) => string | false | undefined): Breach[] =>
  rules.flatMap((rule) => {
    const reason = fault(rule);
    return reason ? [{ rule, reason }] : [];
  });

export const GOALS = {
  start: {
    title: "Add a new start variable",
    task: "The start variable must stand on no right-hand side, and the first rule sets it.",
    demand: NEW_START,
    hint: "Write one new rule on the first line: a new variable that leads to the old start.",
    phases: ["Add a new start variable"],
    breaches(grammar) {
      const reason = `It uses ${displayName(grammar.start)}, which is the start variable because its rule comes first.`;
      return where(grammar, ({ body }) => variablesIn(body).includes(grammar.start) && reason);
    },
  },
  epsilon: {
    title: "Remove ε-rules",
    task: "No ε-rule may remain, except for a start variable that stands on no right-hand side.",
    hint: "Find the variables that can derive ε. Copy each rule that uses them, leaving them out in every possible way.",
    phases: ["Find the nullable variables", "Remove ε-rules"],
    breaches(grammar) {
      const spared = startIsInBody(grammar) ? undefined : grammar.start;
      const reason = "Only a start variable that stands on no right-hand side may have an ε-rule.";
      return where(grammar, ({ head, body }) => body.length === 0 && head !== spared && reason);
    },
  },
  unit: {
    title: "Remove unit rules",
    task: "No right-hand side may be a single variable.",
    hint: "Where one variable leads to another by unit rules alone, give the first every other right-hand side of the second.",
    phases: ["Find the unit pairs", "Remove unit rules"],
    breaches: (grammar) => where(grammar, (rule) => isUnit(rule) && "It is a unit rule."),
  },
  generating: {
    title: "Remove non-generating variables",
    task: "Every variable must derive some string of terminals.",
    hint: "Mark each variable that has a rule of only terminals and marked variables, until no more can be marked.",
    phases: ["Find the generating variables", "Remove non-generating variables"],
    breaches(grammar) {
      const generating = new Set(generatingRounds(grammar).flat());
      return where(grammar, ({ head, body }) => {
        const barren = [...variablesIn(body), head].find((name) => !generating.has(name));
        return barren && `${displayName(barren)} derives no string of terminals.`;
      });
    },
  },
  reachable: {
    title: "Remove unreachable variables",
    task: "The start variable must reach every variable.",
    hint: "Mark the start, and then each variable in a rule of a marked one, until no more can be marked.",
    phases: ["Find the reachable variables", "Remove unreachable variables"],
    breaches(grammar) {
      const reachable = new Set(reachableRounds(grammar).flat());
      return where(grammar, ({ head }) => !reachable.has(head) && `The start never reaches ${displayName(head)}.`);
    },
  },
  pairs: {
    title: "Split long rules",
    task: "No right-hand side may have more than two symbols.",
    hint: "Let a new variable stand for two neighbouring symbols, and repeat until the rule is short enough.",
    phases: ["Split long rules"],
    breaches: (grammar) =>
      where(
        grammar,
        ({ body }) => body.length > 2 && `It has ${body.length} symbols on its right, and two are allowed.`,
      ),
  },
  terminals: {
    title: "Replace terminals with variables",
    task: "A terminal may only stand alone on a right-hand side.",
    hint: "Give each such terminal a new variable that derives only that terminal, and use the variable in its place.",
    phases: ["Replace terminals with variables"],
    breaches: (grammar) =>
      where(grammar, ({ body }) => {
        const stray = body.find(({ kind }) => kind === "terminal");
        return body.length > 1 && stray && `The terminal ${displayName(stray.name)} does not stand alone.`;
      }),
  },
  "left-recursion": {
    title: "Remove left recursion",
    task: "No variable may derive a string that begins with itself.",
    hint: "A → Aα | β derives β and then any number of αs. Let a new variable repeat α on the right. Where the recursion goes through other variables, substitute them first.",
    phases: [
      "Uncover hidden left recursion",
      "Remove cycles",
      "Order the variables",
      "Number the variables",
      "Substitute earlier variables",
      "Remove direct left recursion",
    ],
    breaches: (grammar) =>
      findLeftRecursion(grammar).map(({ cycle, rules }) => ({
        rule: grammar.rules[rules[0]!]!,
        reason: `With it, ${displayName(cycle[0]!)} derives a string that begins with itself.`,
      })),
  },
  greibach: {
    title: "Begin every rule with a terminal",
    task: "Every right-hand side must be one terminal and then only variables. A start variable that stands on none may keep ε.",
    hint: "Where a rule begins with a variable whose own rules all begin with terminals, put those in its place.",
    phases: [
      "Substitute back from the last variable",
      "Substitute into the new variables",
      "Read from the left corner",
    ],
    breaches: (grammar) => gnfViolations(grammar).map(({ rule, reason }) => ({ rule: grammar.rules[rule]!, reason })),
  },
  factored: {
    title: "Pull out common prefixes",
    task: "No two rules of a variable may begin with the same symbol.",
    demand: NO_HIDDEN_PREFIXES,
    hint: "Write the common beginning once, and let a new variable choose what follows it.",
    phases: ["Pull out common prefixes"],
    breaches(grammar) {
      const firsts = new Map<string, Rule>();
      return where(grammar, (rule) => {
        const [first] = rule.body;
        const key = JSON.stringify([rule.head, first?.kind, first?.name]);
        const other = firsts.get(key);
        if (!other) firsts.set(key, rule);
        return other && `It begins as ${printRule(other)} does.`;
      });
    },
  },
} satisfies Record<string, Goal>;

export type GoalId = keyof typeof GOALS;
