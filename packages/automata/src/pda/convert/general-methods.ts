// The machines that take a grammar as it is. Each is linear in the size of the grammar.
import { FreshNames } from "../../convert/fresh-names.ts";
import { terminalsOf, variable, variablesOf, type Grammar, type GrammarSymbol } from "../../grammar/model.ts";
import { displayName, printRule, printWord } from "../../text/index.ts";
import { showStack } from "../wording.ts";
import { Builder, silent } from "./builder.ts";

const START = "q_start";
const LOOP = "q_loop";
const ACCEPT = "q_accept";
export const ONLY_STATE = "q";

type StackNames = { nameOf: (symbol: GrammarSymbol) => string; start: string; marker: string };

/** Stack symbols have no kinds, so a variable or the marker is primed if a terminal has its name. */
function stackNamesFor(grammar: Grammar): StackNames {
  const terminals = new Set(terminalsOf(grammar));
  const fresh = new FreshNames(grammar);
  const names = new Map(variablesOf(grammar).map((name) => [name, terminals.has(name) ? fresh.primed(name) : name]));
  const nameOf = ({ kind, name }: GrammarSymbol): string => (kind === "variable" ? names.get(name)! : name);
  return { nameOf, start: names.get(grammar.start)!, marker: fresh.primed("$") };
}

/** A board with one state and `start` on the stack, which accepts by empty stack. */
export const oneStateBoard = (start: string): Builder =>
  new Builder({
    states: [ONLY_STATE],
    start: ONLY_STATE,
    accepting: [],
    initialStack: [start],
    acceptBy: "empty-stack",
    transitions: [],
  });

function loopBoard(pushed: string[], purpose: string): Builder {
  const builder = new Builder({
    states: [START],
    start: START,
    accepting: [],
    initialStack: [],
    acceptBy: "final-state",
    transitions: [],
  });
  builder.step("Set up", `The machine pushes ${showStack(pushed)} and goes to ${LOOP}. ${purpose}`, {
    added: [silent(START, [], pushed, LOOP)],
    addedStates: [LOOP],
  });
  return builder;
}

function addAcceptance(builder: Builder, popped: string[], condition: string): void {
  builder.step(
    "Accept",
    `${condition} The machine pops ${showStack(popped)} and goes to ${ACCEPT}, which accepts if the whole word is read.`,
    {
      added: [silent(LOOP, popped, [], ACCEPT)],
      addedStates: [ACCEPT],
      settings: { accepting: [ACCEPT] },
    },
  );
}

function expandAndMatch(builder: Builder, grammar: Grammar, { nameOf }: StackNames, state: string): void {
  for (const rule of grammar.rules) {
    const [head, body] = [nameOf(variable(rule.head)), rule.body.map(nameOf)];
    const fate = body.length > 0 ? `replaced by ${showStack(body)}` : "popped";
    builder.step(
      "Expand variables",
      `For ${printRule(rule)}, ${displayName(head)} on top of the stack may be ${fate}.`,
      {
        added: [silent(state, [head], body, state)],
        cause: rule,
      },
    );
  }
  for (const name of terminalsOf(grammar)) {
    const shown = printWord([name]);
    builder.step("Match terminals", `With ${shown} on top of the stack, the machine must read ${shown}, and pops it.`, {
      added: [{ ...silent(state, [name], [], state), read: [name] }],
    });
  }
}

/** Guesses a leftmost derivation. The stack holds what is still to be derived. */
export function topDown(grammar: Grammar): Builder {
  const names = stackNamesFor(grammar);
  const { start, marker } = names;
  const builder = loopBoard(
    [start, marker],
    `Above the marker ${marker}, the stack holds what is still to be derived.`,
  );
  expandAndMatch(builder, grammar, names, LOOP);
  addAcceptance(builder, [marker], `With ${marker} on top, nothing is left to derive.`);
  return builder;
}

export function oneState(grammar: Grammar): Builder {
  const names = stackNamesFor(grammar);
  const builder = oneStateBoard(names.start);
  builder.step(
    "Set up",
    `The stack holds what is still to be derived, which at first is ${displayName(names.start)}. The machine accepts when that is nothing, by empty stack.`,
  );
  expandAndMatch(builder, grammar, names, ONLY_STATE);
  return builder;
}

/** Guesses a rightmost derivation backwards. The stack holds what the input so far has been reduced to. */
export function bottomUp(grammar: Grammar): Builder {
  const { nameOf, start, marker } = stackNamesFor(grammar);
  const builder = loopBoard([marker], "Above this marker, the stack holds what the input so far has been reduced to.");
  for (const name of terminalsOf(grammar)) {
    builder.step("Shift", `The machine may read ${printWord([name])} and push it.`, {
      added: [{ ...silent(LOOP, [], [name], LOOP), read: [name] }],
    });
  }
  for (const rule of grammar.rules) {
    const [head, handle] = [nameOf(variable(rule.head)), rule.body.map(nameOf).reverse()];
    const deed =
      handle.length > 0
        ? `the body lies on the stack with its last symbol on top, so ${showStack(handle)} may be replaced by ${displayName(head)}`
        : `${displayName(head)} may be pushed at any time`;
    builder.step("Reduce", `For ${printRule(rule)}, ${deed}.`, {
      added: [silent(LOOP, handle, [head], LOOP)],
      cause: rule,
    });
  }
  addAcceptance(
    builder,
    [start, marker],
    `With only ${displayName(start)} above the marker, the input so far derives from it.`,
  );
  return builder;
}
