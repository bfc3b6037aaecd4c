import { textOf, type Sheet } from "@stackroom/document";
import { use, type ReactNode } from "react";
import { EditorHost, useSharedEditor } from "../../_editor/editor.tsx";
import { Problems } from "../../_editor/problems.tsx";
import { SymbolButtons, symbolKeys } from "../../_editor/symbols.tsx";
import { useSharedTools } from "../../_shared-tools/use-shared-tools.tsx";
import { Button } from "../../_ui/button.tsx";
import { Empty, Notice } from "../../_ui/notice.tsx";
import { useWorkspace } from "../../_workspace/context.ts";
import { showTool } from "../../_workspace/front-tool.ts";
import { usePlayer } from "../../_workspace/player.tsx";
import { InsteadOfTools, SheetLayout, Toolbar } from "../../_workspace/sheet-layout.tsx";
import { UndoButtons } from "../../_workspace/undo.tsx";
import { ConversionTool } from "../../_convert/grammar-conversion-tool.tsx";
import { ToPdaButton } from "../../_convert/to-pda.tsx";
import { OverviewTool } from "../../_grammar/overview/overview-tool.tsx";
import { TablesTool } from "../../_grammar/tables/tables-tool.tsx";
import { useGrammar } from "../../_grammar/use-grammar.ts";
import { WordTool } from "../../_grammar/word/word-tool.tsx";

export function GrammarSheet({ sheet }: { sheet: Sheet }): ReactNode {
  const { doc, canEdit } = useWorkspace();
  const { reading, grammar, stale } = useGrammar(sheet.id);
  const hasTools = !use(InsteadOfTools);
  const conversion = usePlayer(sheet.id, "conversion");
  const run = usePlayer(sheet.id, "run");
  const { view, host } = useSharedEditor({
    text: textOf(doc, sheet.id),
    label: "Grammar",
    example: "Type rules, such as S -> aSb | ε",
    extensions: symbolKeys,
  });

  function convertToCnf(): void {
    // A group that is at this conversion already keeps its textbook and its step.
    if (conversion.place?.to !== "cnf") conversion.move({ to: "cnf", recipe: "sipser", step: 0 });
    showTool(sheet.id, "convert");
  }

  const about = (content: ReactNode): ReactNode => (
    <>
      {stale && <Notice tone="warn">The text has an error. This is about the grammar as it was before.</Notice>}
      {content ?? (
        <Empty>
          {reading.diagnostics.length > 0 ? "Mend the error in the text to begin." : "Write a rule to begin."}
        </Empty>
      )}
    </>
  );
  const tools = [
    {
      id: "overview",
      title: "Overview",
      content: about(grammar && <OverviewTool sheetId={sheet.id} grammar={grammar} />),
    },
    {
      id: "run",
      title: "Word",
      summons: run.place && JSON.stringify(run.place.input),
      content: about(grammar && <WordTool grammar={grammar} player={run} />),
    },
    {
      id: "convert",
      title: "Convert",
      summons: conversion.place && `${conversion.place.to} ${conversion.place.recipe}`,
      content: about(grammar && <ConversionTool sheet={sheet} grammar={grammar} player={conversion} />),
    },
    { id: "tables", title: "Tables", content: about(grammar && <TablesTool grammar={grammar} />) },
    ...useSharedTools({ sheet, language: grammar && { grammar }, stale, view }),
  ];
  return (
    <SheetLayout sheetId={sheet.id} wide="tools" tools={tools}>
      {hasTools && (
        <Toolbar>
          {canEdit && <SymbolButtons view={view} />}
          <UndoButtons />
          <div className="ml-auto flex gap-1.5">
            <Button disabled={!grammar} onClick={convertToCnf}>
              Convert to CNF
            </Button>
            {canEdit && <ToPdaButton sheet={sheet} grammar={stale ? null : grammar} />}
          </div>
        </Toolbar>
      )}
      <EditorHost ref={host} />
      <Problems view={view} reading={reading} />
    </SheetLayout>
  );
}
