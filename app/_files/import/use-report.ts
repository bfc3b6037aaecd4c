import { useRef, useState } from "react";
import { messageOf } from "../../_client/api.ts";
import type { Entry, Report } from "./report.tsx";

type Reporting = {
  report: Report | null;
  /** Opens files in turn. One that fails is reported, and the others go on. */
  openEach: (files: File[], open: (file: File, signal: AbortSignal) => Promise<Entry>) => Promise<void>;
  replace: (entry: Entry, by: Entry) => void;
  close: () => void;
};

export function useReport(): Reporting {
  const [report, setReport] = useState<Report | null>(null);
  const stop = useRef<AbortController | null>(null);
  return {
    report,
    async openEach(files, open) {
      const { signal } = (stop.current ??= new AbortController());
      setReport((old) => ({ entries: old?.entries ?? [], total: (old?.total ?? 0) + files.length }));
      for (const file of files) {
        const entry = await open(file, signal).catch((error) => ({ file, refusal: messageOf(error) }));
        if (signal.aborted) return;
        setReport((old) => old && { ...old, entries: [...old.entries, entry] });
      }
    },
    replace: (entry, by) =>
      setReport((old) => old && { ...old, entries: old.entries.map((each) => (each === entry ? by : each)) }),
    close() {
      stop.current?.abort();
      stop.current = null;
      setReport(null);
    },
  };
}
