import { readSheets, type Sheet } from "@stackroom/document";
import { EXPORTS, type ExportView } from "@stackroom/files";
import { useState, type ReactNode } from "react";
import * as Y from "yjs";
import { Picker } from "../../_grammar/convert/picker.tsx";
import { Dialog } from "../../_ui/dialog.tsx";
import { useDocument, useWorkspace } from "../../_workspace/context.ts";
import { runJob } from "../run-job.ts";
import { SheetExport } from "./sheet-export.tsx";
import { Written } from "./written.tsx";

/** Written from this browser's own copy, so it also holds edits that the server has not had yet. */
function WorkspaceExport(): ReactNode {
  const { doc } = useWorkspace();
  const sheets = useDocument(readSheets);
  return (
    <Written request={doc.guid} write={(signal) => runJob("writeWorkspace", Y.encodeStateAsUpdate(doc), signal)}>
      <p className="rounded-lg border bg-paper p-3 wrap-anywhere">
        One file with every sheet{sheets.length > 0 && ` (${sheets.map(({ title }) => title).join(", ")})`}, as this
        browser has them. It opens again on any Stackroom server.
      </p>
    </Written>
  );
}

type Props = { sheet: Sheet | undefined; view: ExportView | "workspace" | undefined; onClose: () => void };

export function ExportDialog({ sheet, view, onClose }: Props): ReactNode {
  const entries = EXPORTS.filter(({ kind }) => kind === sheet?.kind);
  const [chosen, choose] = useState<string | undefined>(view ?? entries[0]?.view);
  const entry = entries.find(({ view }) => view === chosen);
  return (
    <Dialog title={sheet && entry ? `Export “${sheet.title}”` : "Export the workspace"} wide onClose={onClose}>
      <Picker
        label="What"
        value={entry?.view ?? "workspace"}
        options={[
          ...entries.map(({ view, title }): [string, string] => [view, title]),
          ["workspace", "The whole workspace"],
        ]}
        onChange={choose}
      />
      {sheet && entry ? <SheetExport key={sheet.id} sheet={sheet} entry={entry} /> : <WorkspaceExport />}
    </Dialog>
  );
}
