import { readSheets, type Sheet } from "@stackroom/document";
import type { WrittenFile } from "@stackroom/files";
import type { ReactNode } from "react";
import * as Y from "yjs";
import { Result } from "../../_results/result.tsx";
import { useJob } from "../../_results/use-computed.ts";
import { useLanguage, type HasLanguage } from "../../_shared-tools/languages.ts";
import { SHEET_KINDS } from "../../_sheets/kinds.ts";
import { Notice } from "../../_ui/notice.tsx";
import { readText, useDocument, useWorkspace } from "../../_workspace/context.ts";
import type { Note } from "../jobs.ts";
import { runJob } from "../run-job.ts";
import { FilePreview } from "./file-preview.tsx";

/** A faulty text that the sheet holds is in the file. One that only this browser has is not. */
function LeftOut({ sheet, language }: { sheet: Sheet; language: HasLanguage }): ReactNode {
  const [source, held] = [useLanguage(language, sheet), useDocument(readText, sheet.id)];
  if (source.status === "ready" ? !source.caveat : source.status !== "invalid" || held) return null;
  return <Notice tone="warn">What you typed in “{sheet.title}” has an error, and is not in this file.</Notice>;
}

/** Written from this browser's own copy, so it also holds edits that the server has not had yet. */
export function WorkspaceExport({ notes = [] }: { notes?: Note[] }): ReactNode {
  const { doc } = useWorkspace();
  const sheets = useDocument(readSheets);
  const titles = [...sheets, ...notes].map(({ title }) => title);
  const write = (signal?: AbortSignal): Promise<WrittenFile> =>
    runJob("writeWorkspace", { state: Y.encodeStateAsUpdate(doc), notes }, signal);
  const written = useJob({ status: "ready", model: doc }, ({ guid }) => ({
    name: "workspace",
    input: { guid },
    run: write,
  }));
  return (
    <>
      {sheets.map((sheet) => {
        const { language } = SHEET_KINDS[sheet.kind];
        return language && <LeftOut key={sheet.id} sheet={sheet} language={language} />;
      })}
      <Result of={written}>
        {(file) => (
          <FilePreview file={file} rewrite={write}>
            <p className="rounded-lg border bg-paper p-3 wrap-anywhere">
              One file with every sheet{titles.length > 0 && ` (${titles.join(", ")})`}, as this browser has them. It
              opens again on any Stackroom server.
            </p>
          </FilePreview>
        )}
      </Result>
    </>
  );
}
