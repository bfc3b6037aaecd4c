import { printRule, variablesOf, type Grammar, type GrammarSymbol, type Rule, type Word } from "@stackroom/automata";
import { RotateCcw, Undo2 } from "lucide-react";
import { useMemo, useRef, useState, type ReactNode } from "react";
import { useComputed } from "../../_client/compute.ts";
import { Button } from "../../_ui/button.tsx";
import { Epsilon, GrammarSymbolView, RuleView, WordView } from "../../_ui/math.tsx";
import { Notice } from "../../_ui/notice.tsx";
import { Result } from "../../_ui/result.tsx";
import { counted } from "../parts.tsx";
import { DerivationView } from "./derivation-view.tsx";
import { formsOf, MOST_NODES, replay, type Choice } from "./derivation.ts";
import type { ViewProps } from "./view-props.ts";

const MOST_RULES = 200;

/** A grammar for the words that a sentential form can still become. */
function startingFrom(form: GrammarSymbol[], grammar: Grammar): Grammar {
  const taken = new Set(variablesOf(grammar));
  let number = 0;
  while (taken.has(`S${number}`)) number++;
  return { start: `S${number}`, rules: [{ head: `S${number}`, body: form }, ...grammar.rules] };
}

function Prospect({
  grammar,
  word,
  form,
  steps,
}: {
  grammar: Grammar;
  word: Word;
  form: GrammarSymbol[];
  steps: number;
}): ReactNode {
  const reached =
    form.length === word.length && form.every(({ kind, name }, i) => kind === "terminal" && name === word[i]);
  const test = useComputed("grammar.test", reached ? null : { grammar: startingFrom(form, grammar), inputs: [word] });
  if (reached)
    return (
      <Notice tone="good" title="You derived it">
        <WordView word={word} /> in {counted(steps, "step")}.
      </Notice>
    );
  return (
    <Result of={test}>
      {({ results: [result] }) =>
        result?.accepted ? (
          <Notice tone="info">
            <WordView word={word} /> can still be reached.
          </Notice>
        ) : (
          <Notice tone="warn">
            <WordView word={word} /> cannot be reached from here.{steps > 0 && " Undo a step and try another rule."}
          </Notice>
        )
      }
    </Result>
  );
}

/** A derivation that people make themselves: pick a variable, then one of its rules. */
export function ByHand({ grammar, word, place, change }: ViewProps): ReactNode {
  const derivation = useMemo(() => replay(grammar, place.choices ?? []), [grammar, place.choices]);
  const { nodes, expanded } = derivation;
  const choices = place.choices?.slice(0, expanded.length) ?? [];
  const form = useMemo(() => formsOf(derivation).at(-1)!, [derivation]);
  const symbols = form.map((node) => nodes[node]!.symbol!);
  const [picked, pick] = useState<number | null>(null);
  const at =
    symbols[picked ?? -1]?.kind === "variable" ? picked! : symbols.findIndex(({ kind }) => kind === "variable");
  const rules = new Map<string, Rule>(
    grammar.rules.filter(({ head }) => head === symbols[at]?.name).map((rule) => [printRule(rule), rule]),
  );
  const formRef = useRef<HTMLDivElement>(null);
  const choose = (choices: Choice[]): void => {
    pick(null);
    change({ choices });
    // The button that was pressed may be gone after this, and the keyboard would lose its place.
    formRef.current?.focus();
  };
  return (
    <>
      <div className="space-y-3 rounded-lg border bg-surface p-3">
        <div
          ref={formRef}
          tabIndex={-1}
          role="group"
          aria-label="Sentential form"
          className="flex min-h-10 flex-wrap items-center gap-1 text-xl outline-none"
        >
          {symbols.length === 0 && <Epsilon />}
          {symbols.map((symbol, i) =>
            symbol.kind === "terminal" ? (
              <GrammarSymbolView key={form[i]} symbol={symbol} />
            ) : (
              <Button
                key={form[i]}
                aria-pressed={i === at}
                onClick={() => pick(i)}
                className="px-2.5! font-normal aria-pressed:border-accent"
              >
                <GrammarSymbolView symbol={symbol} />
              </Button>
            ),
          )}
        </div>
        {at >= 0 && (
          <div role="group" aria-label="Rules to choose from" className="flex flex-wrap items-center gap-1.5">
            <p className="w-full text-muted">
              {rules.size > 0 ? "Click a variable above, then the rule to use on it." : "This variable has no rules."}
            </p>
            {[...rules].slice(0, MOST_RULES).map(([text, rule]) => (
              <Button
                key={text}
                disabled={nodes.length + rule.body.length > MOST_NODES}
                onClick={() => choose([...choices, { at, rule: text }])}
                className="h-auto! min-h-9 max-w-full font-normal wrap-anywhere whitespace-normal!"
              >
                <RuleView rule={rule} />
              </Button>
            ))}
            {rules.size > MOST_RULES && <p className="text-muted">… and {rules.size - MOST_RULES} more.</p>}
          </div>
        )}
        <div className="flex gap-1.5">
          <Button
            look="quiet"
            icon={Undo2}
            disabled={choices.length === 0}
            onClick={() => choose(choices.slice(0, -1))}
          >
            Undo step
          </Button>
          <Button look="quiet" icon={RotateCcw} disabled={choices.length === 0} onClick={() => choose([])}>
            Start again
          </Button>
        </div>
      </div>
      <Prospect grammar={grammar} word={word} form={symbols} steps={expanded.length} />
      {expanded.length > 0 && (
        <DerivationView
          grammar={grammar}
          derivation={derivation}
          labels={["Your tree", "Your derivation"]}
          step={expanded.length}
        />
      )}
    </>
  );
}
