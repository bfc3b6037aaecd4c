import type { Grammar, GrammarAnalysis, Ll1Table, Lookahead, Lr1Conflict } from "@stackroom/automata";
import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Result } from "../../_results/result.tsx";
import type { Source } from "../../_results/source.ts";
import { useComputed } from "../../_results/use-computed.ts";
import { counted } from "../../_ui/counted.ts";
import { Epsilon, RuleView, Symbols, Terminal, Variable } from "../../_ui/math.tsx";
import { Notice } from "../../_ui/notice.tsx";
import { Commas, Scroller, ShortList, SymbolSet, Unknown } from "../parts.tsx";
import { UselessRules } from "./useless-rules.tsx";

const CELL = "border px-3 py-1.5 text-left align-baseline";
const HEAD = `${CELL} bg-sunken font-normal`;
const [MAX_ROWS, MAX_COLUMNS] = [80, 40];

/** `end` marks the end of the input. */
type Props = { grammar: Grammar; end: string };

const Next = ({ lookahead, end }: { lookahead: Lookahead; end: string }): ReactNode =>
  lookahead === null ? <span className="font-math">{end}</span> : <Terminal name={lookahead} />;

const RowHead = ({ name }: { name: string }): ReactNode => (
  <th scope="row" className={clsx(HEAD, "text-base")}>
    <Variable name={name} />
  </th>
);

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-2 pb-2">
      <h2 className="font-semibold">{title}</h2>
      {children}
    </section>
  );
}

function Sets({ first, follow, end }: Pick<GrammarAnalysis, "first" | "follow"> & { end: string }): ReactNode {
  if (!first || !follow) return <Unknown />;
  const follows = new Map(follow.map((set) => [set.variable, set]));
  return (
    <>
      <Scroller label="FIRST and FOLLOW">
        <table className="bg-surface">
          <thead>
            <tr>
              {["Variable", "FIRST", "FOLLOW"].map((title) => (
                <th key={title} scope="col" className={HEAD}>
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {first.slice(0, MAX_ROWS).map(({ variable, terminals, epsilon }) => {
              const after = follows.get(variable);
              return (
                <tr key={variable}>
                  <RowHead name={variable} />
                  <td className={CELL}>
                    <SymbolSet kind="terminal" names={terminals} extra={epsilon && <Epsilon />} />
                  </td>
                  <td className={CELL}>
                    <SymbolSet kind="terminal" names={after?.terminals ?? []} extra={after?.end && end} />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
      <p className="text-muted">
        FIRST is what the strings that a variable derives can begin with, and FOLLOW is what can come right after it.{" "}
        {end} is the end of the input.
        {first.length > MAX_ROWS && ` These are the first ${MAX_ROWS} of ${first.length} variables.`}
      </p>
    </>
  );
}

type Ll1Props = Props & Pick<GrammarAnalysis, "terminals" | "variables"> & { ll1: Ll1Table };

function Ll1({ grammar, end, ll1, terminals, variables }: Ll1Props): ReactNode {
  const rows = new Map(variables.map((variable) => [variable, new Map<Lookahead, number[]>()]));
  for (const { variable, lookahead, rules } of ll1.table) rows.get(variable)!.set(lookahead, rules);
  const columns = [...terminals.slice(0, MAX_COLUMNS), null];
  return (
    <>
      <Notice tone={ll1.holds ? "good" : "warn"} title={ll1.holds ? "LL(1)" : "Not LL(1)"}>
        {ll1.holds
          ? "The next symbol always settles which rule to use."
          : `The next symbol leaves a choice of rules in ${counted(ll1.conflicts.length, "cell")}.`}
      </Notice>
      <Scroller label="LL(1) table">
        <table className="bg-surface whitespace-nowrap">
          <thead>
            <tr>
              <td className={HEAD} />
              {columns.map((lookahead, i) => (
                <th key={i} scope="col" className={clsx(HEAD, "text-base")}>
                  <Next lookahead={lookahead} end={end} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {[...rows].slice(0, MAX_ROWS).map(([variable, row]) => (
              <tr key={variable}>
                <RowHead name={variable} />
                {columns.map((lookahead, i) => {
                  const rules = row.get(lookahead) ?? [];
                  return (
                    <td key={i} className={clsx(CELL, rules.length > 1 && "bg-bad-soft")}>
                      {rules.length > 0 && (
                        <ShortList of={rules} label="Rules" show={(rule) => <RuleView rule={grammar.rules[rule]!} />} />
                      )}
                      {rules.length > 1 && <p className="text-xs font-medium text-bad">Conflict</p>}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {(rows.size > MAX_ROWS || terminals.length > MAX_COLUMNS) && (
        <p className="text-muted">The table is too large to show whole. This is its top left corner.</p>
      )}
    </>
  );
}

function Conflict({ grammar, end, conflict }: Props & { conflict: Lr1Conflict }): ReactNode {
  const { kind, prefix, lookahead, rules, reduce } = conflict;
  const shift = rules.filter((rule) => !reduce.includes(rule));
  const show = (rule: number): ReactNode => <RuleView rule={grammar.rules[rule]!} />;
  return (
    <p className="rounded-lg border bg-surface px-3 py-2">
      With{" "}
      <span className="text-[1.15em]">
        <Symbols symbols={prefix} />
      </span>{" "}
      on the stack and <Next lookahead={lookahead} end={end} /> next, the parser could reduce by{" "}
      {reduce.length > 1 && "any of "}
      <Commas of={reduce} show={show} />
      {kind === "accept-reduce" && ", or accept"}
      {kind === "shift-reduce" && ", or shift"}
      {shift.length > 0 && " for "}
      <Commas of={shift} show={show} />.
    </p>
  );
}

/** The tables of top-down parsing, and whether a bottom-up parser would do. */
export function TablesTool({ source }: { source: Source<Grammar> }): ReactNode {
  return (
    <Result of={useComputed("grammar.analyze", source, (grammar) => ({ grammar }))}>
      {({ input: { grammar }, first, follow, ll1, lr1, terminals, variables, ...analysis }) => {
        const end = ["$", "⊣"].find((mark) => !terminals.includes(mark)) ?? "(end)";
        return (
          <>
            <UselessRules grammar={grammar} analysis={analysis} />
            <Section title="FIRST and FOLLOW">
              <Sets first={first} follow={follow} end={end} />
            </Section>
            <Section title="Top-down parsing">
              {ll1 ? (
                <Ll1 grammar={grammar} end={end} ll1={ll1} terminals={terminals} variables={variables} />
              ) : (
                <Unknown />
              )}
            </Section>
            <Section title="Bottom-up parsing">
              {!lr1 && <Unknown />}
              {lr1?.holds && (
                <Notice tone="good" title="LR(1)">
                  The stack and the next symbol always settle whether to shift or reduce.
                </Notice>
              )}
              {lr1?.holds === false && (
                <>
                  <Notice tone="warn" title="Not LR(1)" />
                  <ShortList
                    of={lr1.conflicts}
                    label="LR(1) conflicts"
                    show={(conflict) => <Conflict grammar={grammar} end={end} conflict={conflict} />}
                  />
                </>
              )}
            </Section>
          </>
        );
      }}
    </Result>
  );
}
