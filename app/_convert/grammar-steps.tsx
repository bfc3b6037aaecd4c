import { printGrammar, rulesAfter, type Grammar, type Rule, type Step } from "@stackroom/automata";
import { useMemo, type ReactNode } from "react";
import { RuleView } from "../_ui/math.tsx";
import { MAX_RULES_SHOWN, RulesView, type MarkedRule } from "../_grammar/rules-view.tsx";
import { AllSteps, Outcome, Stepper, type Position } from "./steps.tsx";

const keyOf = ({ head, body }: Rule): string => JSON.stringify([head, body.map(({ kind, name }) => kind + name)]);

/** `rules` as a step leaves them, with what it removes still in place. */
function marked(rules: Rule[], { removed, added, cause, start }: Step): MarkedRule[] {
  const [gone, causeKey] = [new Set(removed.map(keyOf)), cause && keyOf(cause)];
  const all: MarkedRule[] = [
    ...rules.map((rule) => {
      const key = keyOf(rule);
      return { ...rule, change: gone.has(key) ? ("removed" as const) : undefined, isCause: key === causeKey };
    }),
    ...added.map((rule) => ({ ...rule, change: "added" as const })),
  ];
  // In a grammar too long to show whole, what changes comes first.
  const leads = (rule: MarkedRule): boolean =>
    all.length > MAX_RULES_SHOWN ? Boolean(rule.change ?? rule.isCause) : rule.head === start;
  return [...all.filter(leads), ...all.filter((rule) => !leads(rule))];
}

function Board({ source, steps, count }: { source: Grammar; steps: Step[]; count: number }): ReactNode {
  const step = steps[count - 1];
  const rules = useMemo(() => {
    const before = rulesAfter(source, steps, count - 1).rules;
    return step ? marked(before, step) : before;
  }, [source, steps, count, step]);
  if (rules.length === 0) return <p className="text-muted">No rules at this step.</p>;
  return (
    <>
      <RulesView label="Grammar at this step" rules={rules} />
      {step?.cause && (
        <p className="text-[13px] wrap-anywhere text-muted">
          Because of the ringed rule, <RuleView rule={step.cause} />
        </p>
      )}
    </>
  );
}

const change = (step: Step): ReactNode =>
  step.removed.length + step.added.length > 0 && <RulesView rules={marked(step.removed, step)} />;

type Props = { source: Grammar; steps: Step[]; position: Position; all: boolean; opening: string };

export function GrammarSteps({ source, steps, position, all, opening }: Props): ReactNode {
  if (all) return <AllSteps steps={steps} change={change} />;
  const board = (count: number): ReactNode => <Board source={source} steps={steps} count={count} />;
  return <Stepper steps={steps} position={position} opening={opening} board={board} />;
}

export function GrammarOutcome({ grammar, title }: { grammar: Grammar; title: string }): ReactNode {
  return (
    <Outcome sheet={() => ({ kind: "grammar", title, text: printGrammar(grammar) })}>
      <RulesView label="Result" rules={grammar.rules} />
    </Outcome>
  );
}
