import { nodeForms, type DerivationTree, type Grammar } from "@stackroom/automata";
import { clsx } from "clsx";
import { useMemo, useState, type ReactNode } from "react";
import { counted } from "../../_ui/counted.ts";
import { Epsilon, GrammarSymbolView, RuleView } from "../../_ui/math.tsx";
import { TreeView } from "./tree-view.tsx";

type Props = {
  grammar: Grammar;
  derivation: DerivationTree;
  /** What the tree is called, and what the derivation is. */
  labels: [tree: string, derivation: string];
  /** The step that is marked. At 0 none is, and the whole tree is drawn. */
  step?: number;
  onStep?: (step: number) => void;
  /** The lines that are marked as wrong. */
  faulty?: number[];
};

const MAX_LINES = 40;

/** A tree beside its derivation. Pointing at a part of either, or reaching a line by keyboard, lights it in both. */
export function DerivationView({ grammar, derivation, labels, step = 0, onStep, faulty }: Props): ReactNode {
  const { nodes, expanded } = derivation;
  const forms = useMemo(() => nodeForms(derivation), [derivation]);
  const [pointed, point] = useState<number | null>(null);
  const lit = pointed ?? expanded[step - 1] ?? null;
  const first = Math.max(0, Math.min(step - MAX_LINES / 2, forms.length - MAX_LINES));
  const after = forms.length - first - MAX_LINES;
  const spaced = nodes.some(({ symbol }) => symbol && symbol.name.length > 1);
  return (
    <div className="@container min-w-0 rounded-lg border bg-surface p-3">
      <div className="grid items-start gap-4 @lg:grid-cols-2">
        <TreeView
          nodes={nodes}
          label={labels[0]}
          lit={lit}
          waiting={step > 0 ? new Set(expanded.slice(step)) : undefined}
          onPoint={point}
        />
        <div className="min-w-0">
          {first > 0 && <p className="px-2 text-muted">… {counted(first, "earlier line")}</p>}
          <ol aria-disabled={false} aria-label={labels[1]}>
            {forms.slice(first, first + MAX_LINES).map((form, offset) => {
              const line = first + offset;
              const parent = expanded[line - 1] ?? null;
              const isLit = parent !== null && parent === lit;
              return (
                <li key={line}>
                  <button
                    type="button"
                    aria-current={isLit ? "step" : undefined}
                    onClick={() => onStep?.(line)}
                    onPointerEnter={() => point(parent)}
                    onPointerLeave={() => point(null)}
                    onFocus={() => point(parent)}
                    onBlur={() => point(null)}
                    className={clsx(
                      "flex w-full items-baseline gap-2 rounded px-2 py-0.5 text-left",
                      isLit && "bg-accent-soft",
                      faulty?.includes(line) && "bg-bad-soft! ring-1 ring-bad",
                    )}
                  >
                    <span className="w-4 shrink-0 font-math text-lg text-muted">{line > 0 && "⇒"}</span>
                    {faulty?.includes(line) && <span className="sr-only">Wrong:</span>}
                    <span data-form className="min-w-0 flex-1 text-lg tracking-wide wrap-anywhere">
                      {form.length === 0 && <Epsilon />}
                      {form.map((node) => (
                        <span
                          key={node}
                          className={clsx(
                            spaced && "mr-1 inline-block",
                            (isLit ? nodes[node]!.parent === lit : node === lit && expanded[line] === lit) &&
                              "shadow-[0_2px_var(--color-accent)]",
                          )}
                        >
                          <GrammarSymbolView symbol={nodes[node]!.symbol!} />
                        </span>
                      ))}
                    </span>
                    {parent !== null && (
                      <span className="max-w-2/5 text-xs wrap-anywhere text-muted">
                        by <RuleView rule={grammar.rules[nodes[parent]!.rule!]!} />
                      </span>
                    )}
                  </button>
                </li>
              );
            })}
          </ol>
          {after > 0 && <p className="px-2 text-muted">… {counted(after, "more line")}</p>}
        </div>
      </div>
    </div>
  );
}
