import { readSheets } from "@stackroom/document";
import type { ReactNode } from "react";
import * as Y from "yjs";
import { useDocument, useWorkspace } from "../../_workspace/context.ts";
import type { Note } from "../jobs.ts";
import { runJob } from "../run-job.ts";
import { Written } from "./written.tsx";

/** Written from this browser's own copy, so it also holds edits that the server has not had yet. */
export function WorkspaceExport({ notes = [] }: { notes?: Note[] }): ReactNode {
  const { doc } = useWorkspace();
  const titles = [...useDocument(readSheets), ...notes].map(({ title }) => title);
  return (
    <Written
      request={[doc.guid, notes]}
      write={(signal) => runJob("writeWorkspace", { state: Y.encodeStateAsUpdate(doc), notes }, signal)}
    >
      <p className="rounded-lg border bg-paper p-3 wrap-anywhere">
        One file with every sheet{titles.length > 0 && ` (${titles.join(", ")})`}, as this browser has them. It opens
        again on any Stackroom server.
      </p>
    </Written>
  );
}
