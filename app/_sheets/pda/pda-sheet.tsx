import type { Sheet } from "@stackroom/document";
import { useMemo, useState, type ReactNode } from "react";
import { useComputed } from "../../_client/compute.ts";
import { useSharedTools } from "../../_shared-tools/use-shared-tools.tsx";
import { Empty } from "../../_ui/notice.tsx";
import { useDocument } from "../../_workspace/context.ts";
import { usePlayer } from "../../_workspace/player.tsx";
import { SheetLayout, type Tool } from "../../_workspace/sheet-layout.tsx";
import { PdaConversionTool } from "../../_convert/machine-conversion-tool.tsx";
import { StaleNotice, useHasInputError } from "../../_pda/input-errors.tsx";
import { chosenView, MachineViews } from "../../_pda/machine-views.tsx";
import { isCurrent, readOutline } from "../../_pda/outline.ts";
import { flagsOf } from "../../_pda/overview/findings.ts";
import { OverviewTool } from "../../_pda/overview/overview-tool.tsx";
import { RunTool } from "../../_pda/run/run-tool.tsx";
import { highlightOf, useRun } from "../../_pda/run/use-run.ts";

export function PdaSheet({ sheet }: { sheet: Sheet }): ReactNode {
  const outline = useDocument(readOutline, sheet.id);
  const { pda, convention } = outline;
  const [selection, setSelection] = useState<string[]>([]);
  const [player, conversion] = [usePlayer(sheet.id, "run"), usePlayer(sheet.id, "conversion")];
  const run = useRun(outline, player.place);
  const highlight = useMemo(() => highlightOf(outline, run.moment), [outline, run.moment]);

  const [flagging, setFlagging] = useState(false);
  const { answer: analysis } = useComputed("pda.analyze", flagging && pda ? { pda } : null);
  const flags = useMemo(
    () => (analysis && isCurrent(outline, analysis.input.pda) ? flagsOf(outline, analysis) : undefined),
    [outline, analysis],
  );
  function showFlags(on: boolean): void {
    setFlagging(on);
    if (on) chosenView(sheet.id).set("diagram");
  }

  const stale = useHasInputError(sheet.id);
  const about = (content: ReactNode): ReactNode =>
    content ? (
      <>
        <StaleNotice sheetId={sheet.id} />
        {content}
      </>
    ) : (
      <Empty>{outline.stateIds.length > 0 ? "Choose a start state first." : "Add a state to begin."}</Empty>
    );
  const tools: Tool[] = [
    {
      id: "run",
      title: "Run",
      summons: player.place && `word ${player.place.input}`,
      content: about(pda && <RunTool run={run} player={player} outline={outline} />),
    },
    {
      id: "overview",
      title: "Overview",
      content: about(
        pda && <OverviewTool pda={pda} convention={convention} flagging={flagging} setFlagging={showFlags} />,
      ),
    },
    {
      id: "convert",
      title: "Convert",
      summons: conversion.place?.to,
      content: about(pda && <PdaConversionTool sheet={sheet} pda={pda} convention={convention} player={conversion} />),
    },
    ...useSharedTools({ sheet, language: pda && { pda }, stale, selection }),
  ];
  return (
    <SheetLayout sheetId={sheet.id} wide="editor" tools={tools}>
      <MachineViews sheetId={sheet.id} highlight={highlight} flags={flags} onSelect={setSelection} />
    </SheetLayout>
  );
}
