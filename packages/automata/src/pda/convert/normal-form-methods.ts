// The one-state machines of grammars in normal form. Only variables go on the stack.
import { convertGrammar } from "../../convert/convert-grammar.ts";
import { LimitError } from "../../errors.ts";
import { terminalsOf, type Grammar, type Rule } from "../../grammar/model.ts";
import { cnfViolations, gnfViolations, type FormViolation } from "../../grammar/normal-forms.ts";
import { displayName, printRule, printWord } from "../../text/index.ts";
import type { Move } from "../model.ts";
import { showStack } from "../wording.ts";
import type { Builder } from "./builder.ts";
import { ONLY_STATE, oneStateBoard } from "./general-methods.ts";

/** How a rule's moves look at the input, and a clause that says so. Every one of them pops the rule's head. */
type Reading = { looks: Pick<Move, "read" | "peek">[]; clause: string };

type Form = {
  id: "cnf" | "gnf";
  title: string;
  violations: (grammar: Grammar) => FormViolation[];
  readingOf: (rule: Rule, terminals: string[]) => Reading;
};

const reading = (name: string): Reading => ({ looks: [{ read: [name] }], clause: `reads ${printWord([name])}` });

const GREIBACH: Form = {
  id: "gnf",
  title: "Greibach normal form",
  violations: gnfViolations,
  readingOf: ({ body: [first] }) => (first ? reading(first.name) : { looks: [{ read: [] }], clause: "reads nothing" }),
};

const CHOMSKY: Form = {
  id: "cnf",
  title: "Chomsky normal form",
  violations: cnfViolations,
  readingOf: ({ body: [first] }, terminals) => {
    if (!first) return { looks: [{ read: [], peek: { end: true } }], clause: "sees the end of the input" };
    if (first.kind === "terminal") return reading(first.name);
    const looks = terminals.map((symbol) => ({ read: [], peek: { symbol } }));
    return { looks, clause: "sees any next symbol without reading it" };
  },
};

export const fromGnf = (grammar: Grammar): Builder => fromForm(grammar, GREIBACH);
export const fromCnf = (grammar: Grammar): Builder => fromForm(grammar, CHOMSKY);

function fromForm(grammar: Grammar, form: Form): Builder {
  if (form.violations(grammar).length === 0) return build(grammar, form, `The grammar is in ${form.title} already.`);
  const converted = (recipe?: string): Builder => {
    const normal = convertGrammar(grammar, form.id, recipe).grammar;
    const how = recipe ? ` by the ${recipe} recipe, since the usual one grows too large` : "";
    return build(
      normal,
      form,
      `The grammar is first brought to ${form.title}${how}. The rules below are those of the result.`,
    );
  };
  try {
    return converted();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return converted("compact");
  }
}

function build(grammar: Grammar, form: Form, origin: string): Builder {
  const builder = oneStateBoard(grammar.start);
  const terminals = terminalsOf(grammar);
  builder.step(
    "Set up",
    `${origin} The stack holds the variables still to be derived, at first ${displayName(grammar.start)}, and the machine accepts by empty stack.`,
  );
  for (const rule of grammar.rules) {
    const { looks, clause } = form.readingOf(rule, terminals);
    const push = rule.body.filter(({ kind }) => kind === "variable").map(({ name }) => name);
    const explanation = `For ${printRule(rule)}, the machine ${clause}, pops ${displayName(rule.head)} and pushes ${showStack(push) || "nothing"}.`;
    builder.step("Moves for each rule", explanation, {
      added: looks.map((look) => ({ from: ONLY_STATE, to: ONLY_STATE, ...look, pop: [rule.head], push })),
      cause: rule,
    });
  }
  return builder;
}
