// A run's configurations, as a table and as a chain of ⊢. A long run is shown a page at a time.
import { configurationAfter, printLabel, type Configuration, type Convention } from "@stackroom/automata";
import { clsx } from "clsx";
import type { ReactNode } from "react";
import { ConfigurationView, StateName, SymbolString } from "../parts.tsx";
import type { Moment } from "./use-run.ts";

const PAGE = 50;

type Props = { moment: Moment; convention: Convention; onStep: (step: number) => void };
type Row = { step: number; at: Configuration };

/** The page that holds the moment's step. */
function rowsOf({ pda, word, moves, step }: Moment): Row[] {
  const first = step - (step % PAGE);
  let at = configurationAfter(pda, word, moves.slice(0, first));
  const rows = [{ step: first, at }];
  for (const move of moves.slice(first, first + PAGE)) {
    const { to, read, pop, push } = pda.transitions[move]!;
    at = { state: to, position: at.position + read.length, stack: push.concat(at.stack.slice(pop.length)) };
    rows.push({ step: first + rows.length, at });
  }
  return rows;
}

function PageNote({ rows, last }: { rows: Row[]; last: number }): ReactNode {
  return (
    <p className="text-xs text-muted">
      The stack’s top is on the left.
      {rows.length <= last && ` These are steps ${rows[0]!.step} to ${rows.at(-1)!.step} of ${last}; move on for more.`}
    </p>
  );
}

export function TraceTable({ moment, convention, onStep }: Props): ReactNode {
  const { pda, word, moves } = moment;
  const rows = rowsOf(moment);
  return (
    <>
      <table aria-label="Trace" className="w-full text-left">
        <thead>
          <tr className="border-b text-xs text-muted *:px-1.5 *:py-1 *:font-medium">
            {["Step", "State", "Unread input", "Stack", "Transition used"].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="font-math text-base wrap-anywhere">
          {rows.map(({ step, at }) => (
            <tr
              key={step}
              aria-current={step === moment.step}
              className="cursor-pointer *:px-1.5 *:py-1 hover:bg-sunken aria-[current=true]:bg-accent-soft"
              onClick={() => onStep(step)}
            >
              <th scope="row" className="font-sans text-xs font-normal text-muted tabular-nums">
                {step}
              </th>
              <td>
                <StateName name={at.state} />
              </td>
              <td className="text-terminal">
                <SymbolString symbols={word} from={at.position} />
              </td>
              <td>
                <SymbolString symbols={at.stack} />
              </td>
              <td>{step > 0 && printLabel(pda.transitions[moves[step - 1]!]!, convention)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <PageNote rows={rows} last={moves.length} />
    </>
  );
}

export function TraceChain({ moment, onStep }: Props): ReactNode {
  const rows = rowsOf(moment);
  return (
    <>
      <ol aria-label="Configurations" className="flex flex-wrap gap-y-1 font-math text-lg wrap-anywhere">
        {rows.map(({ step, at }) => (
          <li key={step} aria-current={step === moment.step} className="flex items-baseline">
            {step > 0 && <span className="px-1 text-muted">⊢ </span>}
            <button
              type="button"
              className={clsx("rounded px-1 text-left", step === moment.step ? "bg-accent-soft" : "hover:bg-sunken")}
              onClick={() => onStep(step)}
            >
              <ConfigurationView at={at} word={moment.word} />
            </button>
          </li>
        ))}
      </ol>
      <PageNote rows={rows} last={moment.moves.length} />
    </>
  );
}
