import type { Rule } from "@stackroom/automata";
import { clsx } from "clsx";
import { Fragment, type ReactNode } from "react";
import { Symbols, Variable } from "../_ui/math.tsx";

/** `isCause` rings the rule that calls for a step. */
export type MarkedRule = Rule & { change?: "removed" | "added"; isCause?: boolean };

export const MAX_RULES_SHOWN = 600;

function Body({ rule: { body, change } }: { rule: MarkedRule }): ReactNode {
  const symbols = <Symbols symbols={body} />;
  if (change === "added")
    return (
      <ins className="rounded bg-good-soft px-1 no-underline shadow-[inset_0_-2px_var(--color-good)]">{symbols}</ins>
    );
  if (change === "removed")
    return <del className="rounded bg-bad-soft px-1 decoration-bad decoration-[1.5px]">{symbols}</del>;
  return symbols;
}

/** Rules as a textbook sets them: one line a variable, the arrows in a column. */
export function RulesView({
  rules,
  label,
  className,
}: {
  rules: MarkedRule[];
  label?: string;
  className?: string;
}): ReactNode {
  if (rules.length === 0) return <p className="text-muted">No rules: the language is empty.</p>;
  const lines = new Map<string, MarkedRule[]>();
  for (const rule of rules.slice(0, MAX_RULES_SHOWN)) lines.set(rule.head, [...(lines.get(rule.head) ?? []), rule]);
  return (
    <div
      role="group"
      aria-label={label ?? "Rules"}
      className={clsx("grid grid-cols-[auto_auto_1fr] gap-x-2 font-math text-lg leading-8", className)}
    >
      {[...lines].map(([head, alternatives]) => (
        <p key={head} className="col-span-3 grid grid-cols-subgrid">
          <span className="max-w-40 text-right wrap-anywhere">
            <Variable name={head} />
          </span>
          <span className="text-muted"> → </span>
          <span className="min-w-0 wrap-anywhere">
            {alternatives.map((rule, i) => (
              <Fragment key={i}>
                {i > 0 && <span className="px-1 text-muted"> | </span>}
                {rule.isCause ? (
                  <mark className="rounded bg-transparent text-inherit outline-2 outline-offset-2 outline-accent">
                    <Body rule={rule} />
                  </mark>
                ) : (
                  <Body rule={rule} />
                )}
              </Fragment>
            ))}
          </span>
        </p>
      ))}
      {rules.length > MAX_RULES_SHOWN && (
        <p className="col-span-3 font-sans text-sm text-muted">… and {rules.length - MAX_RULES_SHOWN} more rules.</p>
      )}
    </div>
  );
}
