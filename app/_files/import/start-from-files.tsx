"use client";
import { FolderOpen } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import { useRef, useState, type ReactNode } from "react";
import { api, messageOf } from "../../_client/api.ts";
import { pathOf } from "../../_client/workspace-path.ts";
import { Button } from "../../_ui/button.tsx";
import { toast } from "../../_ui/toast.tsx";
import { runJob } from "../run-job.ts";
import { awaitedFiles } from "./awaited-files.ts";
import { DropZone } from "./drop-zone.tsx";
import { pickFiles } from "./pick.ts";
import type { Entry, Report } from "./report.tsx";

const ReportDialog = dynamic(async () => (await import("./report.tsx")).ReportDialog);

/** The title of the first file that opens; or else why each does not. */
async function firstTitle(files: File[], signal: AbortSignal): Promise<string | Entry[]> {
  const refused: Entry[] = [];
  for (const file of files) {
    try {
      return await runJob("title", file, signal);
    } catch (error) {
      refused.push({ file, refusal: messageOf(error) });
    }
  }
  return refused;
}

/** Makes a workspace of the files that are picked or dropped, unless none of them opens. */
export function StartFromFiles(): ReactNode {
  const router = useRouter();
  const [report, setReport] = useState<Report | null>(null);
  const stop = useRef<AbortController | null>(null);
  function close(): void {
    stop.current?.abort();
    setReport(null);
  }
  async function start(files: File[]): Promise<void> {
    close();
    const { signal } = (stop.current = new AbortController());
    setReport({ entries: [], total: files.length });
    const found = await firstTitle(files, signal);
    if (signal.aborted) return;
    if (typeof found !== "string") return setReport({ entries: found, total: files.length });
    try {
      const { id } = await api.workspace.create.mutate({ title: found });
      awaitedFiles.set(id, files);
      if (!signal.aborted) router.push(pathOf(id));
    } catch (error) {
      close();
      toast(messageOf(error));
    }
  }
  const take = (files: File[]): void => void start(files);
  return (
    <>
      <Button icon={FolderOpen} onClick={() => pickFiles(take)} className="h-11! px-5! text-base">
        Open JFLAP or text files
      </Button>
      <DropZone label="Drop files to open them in a new workspace" onDrop={take} />
      {report && <ReportDialog report={report} onClose={close} />}
    </>
  );
}
