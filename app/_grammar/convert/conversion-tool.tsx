import { printGrammar, type Grammar, type Step } from "@stackroom/automata";
import type { Sheet } from "@stackroom/document";
import { FilePlus2 } from "lucide-react";
import type { ReactNode } from "react";
import { useComputed } from "../../_client/compute.ts";
import { Button } from "../../_ui/button.tsx";
import { Empty } from "../../_ui/notice.tsx";
import { Result } from "../../_ui/result.tsx";
import { useWorkspace } from "../../_workspace/context.ts";
import { Together, type PlayerHandle } from "../../_workspace/player.tsx";
import { useAddSheet } from "../../_workspace/sheet-tabs.tsx";
import { RulesView } from "../rules-view.tsx";

function StepList({ steps }: { steps: Step[] }): ReactNode {
  return (
    <ol aria-label="Steps" className="space-y-3">
      {steps.map(({ phase, explanation, removed, added }, i) => (
        <li key={i} className="space-y-1">
          {phase !== steps[i - 1]?.phase && <h3 className="border-t pt-3 font-semibold">{phase}</h3>}
          <p>
            <span className="text-muted tabular-nums">{i + 1}.</span> {explanation}
          </p>
          {removed.length + added.length > 0 && (
            <RulesView
              className="pl-4"
              rules={[
                ...removed.map((rule) => ({ ...rule, change: "removed" as const })),
                ...added.map((rule) => ({ ...rule, change: "added" as const })),
              ]}
            />
          )}
        </li>
      ))}
    </ol>
  );
}

type Props = { sheet: Sheet; grammar: Grammar; player: PlayerHandle<"conversion"> };

export function ConversionTool({ sheet, grammar, player }: Props): ReactNode {
  const { canEdit } = useWorkspace();
  const add = useAddSheet();
  const { place } = player;
  const conversion = useComputed("grammar.convert", place && { grammar, to: place.to, recipe: place.recipe });
  if (!place) return <Empty>Press “Convert to CNF” to see each step to Chomsky normal form.</Empty>;
  return (
    <>
      <Together player={player} />
      <Result of={conversion}>
        {({ grammar: result, steps }) => (
          <>
            <div className="flex flex-wrap items-center justify-between gap-2">
              <h2 className="text-base font-semibold">Chomsky normal form</h2>
              {canEdit && (
                <Button
                  icon={FilePlus2}
                  onClick={() => add({ kind: "grammar", title: `${sheet.title} in CNF`, text: printGrammar(result) })}
                >
                  Open as a new sheet
                </Button>
              )}
            </div>
            <RulesView label="Result" rules={result.rules} />
            <StepList steps={steps} />
          </>
        )}
      </Result>
    </>
  );
}
