import { variablesOf, type Grammar } from "@stackroom/automata";
import type { ReactNode } from "react";
import { Variable } from "../../_ui/math.tsx";
import type { Faults } from "../columns.tsx";
import { Toggle } from "./toggle.tsx";

type Props = { sheetId: string; grammar: Grammar; faults: Faults };

export function VariablesEditor({
  sheetId,
  grammar,
  faults,
  set,
  chosen,
}: Props & { set: string; chosen: string[] }): ReactNode {
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="font-semibold">Tick each {set} variable</legend>
      <div className="flex flex-wrap gap-2">
        {variablesOf(grammar).map((name) => (
          <Toggle
            key={name}
            sheetId={sheetId}
            tick={[name]}
            on={chosen.includes(name)}
            faulty={faults.some(({ index }) => chosen[index] === name)}
          >
            <Variable name={name} />
          </Toggle>
        ))}
      </div>
    </fieldset>
  );
}

export function PairView({ pair: [first, second] }: { pair: [string, string] }): ReactNode {
  return (
    <>
      (<Variable name={first} />, <Variable name={second} />)
    </>
  );
}

export function PairsEditor({ sheetId, grammar, faults, chosen }: Props & { chosen: [string, string][] }): ReactNode {
  const names = variablesOf(grammar);
  return (
    <fieldset className="min-w-0 space-y-3">
      <legend className="font-semibold">Tick each unit pair</legend>
      {names.map((first) => (
        <div key={first} className="flex flex-wrap gap-1.5 *:min-w-20 *:gap-1! *:px-1! sm:*:min-w-24">
          {names.map((second) => {
            const at = chosen.findIndex(([a, b]) => a === first && b === second);
            return (
              <Toggle
                key={second}
                sheetId={sheetId}
                tick={[first, second]}
                on={at >= 0}
                faulty={faults.some(({ index }) => index === at)}
              >
                <PairView pair={[first, second]} />
              </Toggle>
            );
          })}
        </div>
      ))}
    </fieldset>
  );
}
