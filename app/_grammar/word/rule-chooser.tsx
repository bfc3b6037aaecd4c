import { printRule, symbolForms, type DerivationTree, type Grammar } from "@stackroom/automata";
import { RotateCcw, Undo2 } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { Button } from "../../_ui/button.tsx";
import { Epsilon, GrammarSymbolView, RuleView } from "../../_ui/math.tsx";
import { MAX_NODES, type Choice } from "./derivation.ts";

const MAX_RULES = 200;

type Props = {
  grammar: Grammar;
  derivation: DerivationTree;
  choices: Choice[];
  onChange: (choices: Choice[]) => void;
  /** What is picked beforehand among several variables. In an exercise, choosing one may be part of the question. */
  start: "none" | "leftmost" | "leftmost-only";
  disabled?: boolean;
};

/** The next step of a derivation: a variable, then one of its rules. */
export function RuleChooser({ grammar, derivation, choices, onChange, start, disabled }: Props): ReactNode {
  const { nodes } = derivation;
  const symbols = symbolForms(derivation).at(-1)!;
  const places = symbols.flatMap(({ kind }, i) => (kind === "variable" ? [i] : []));
  const open = start === "leftmost-only" ? places.slice(0, 1) : places;
  const [picked, pick] = useState<number | null>(null);
  const at = open.find((place) => place === picked) ?? (open.length === 1 || start !== "none" ? open[0] : undefined);
  const head = at === undefined ? undefined : symbols[at]!.name;
  const rules = new Map(grammar.rules.filter((rule) => rule.head === head).map((rule) => [printRule(rule), rule]));
  const box = useRef<HTMLDivElement>(null);
  function change(next: Choice[]): void {
    // The pressed button may vanish, and would take the keyboard's place with it.
    box.current?.focus();
    pick(null);
    onChange(next);
  }
  const back = { look: "quiet", disabled: disabled || choices.length === 0 } as const;
  return (
    <div ref={box} tabIndex={-1} className="space-y-2 rounded-lg border bg-surface p-3 outline-none">
      <div role="group" aria-label="Sentential form" className="flex min-h-11 flex-wrap items-center gap-1 text-xl">
        {symbols.length === 0 && <Epsilon />}
        {symbols.map((symbol, i) =>
          open.includes(i) ? (
            <Button
              key={i}
              aria-pressed={i === at}
              disabled={disabled}
              onClick={() => pick(i)}
              className="h-11! font-normal aria-pressed:border-accent"
            >
              <GrammarSymbolView symbol={symbol} />
            </Button>
          ) : (
            <GrammarSymbolView key={i} symbol={symbol} />
          ),
        )}
      </div>
      <div role="group" aria-label="Rules to choose from" className="flex min-h-11 flex-wrap items-center gap-1.5">
        {open.length === 0 && <p className="text-muted">No variable is left.</p>}
        {open.length > 0 && at === undefined && <p className="text-muted">Choose the variable to replace.</p>}
        {at !== undefined && (
          <p className="mr-1 text-muted">{rules.size > 0 ? "Use" : "This variable has no rules."}</p>
        )}
        {[...rules].slice(0, MAX_RULES).map(([text, rule]) => (
          <Button
            key={text}
            disabled={disabled || nodes.length + rule.body.length > MAX_NODES}
            onClick={() => change([...choices, { at: at!, rule: text }])}
            className="h-auto! min-h-11 max-w-full font-normal wrap-anywhere whitespace-normal!"
          >
            <RuleView rule={rule} />
          </Button>
        ))}
        {rules.size > MAX_RULES && <p className="text-muted">… and {rules.size - MAX_RULES} more.</p>}
      </div>
      <div className="-ml-2 flex gap-1.5">
        <Button {...back} icon={Undo2} onClick={() => change(choices.slice(0, -1))}>
          Undo step
        </Button>
        <Button {...back} icon={RotateCcw} onClick={() => change([])}>
          Start again
        </Button>
      </div>
    </div>
  );
}
