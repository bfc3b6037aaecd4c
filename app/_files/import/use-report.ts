import { useEffect, useRef, useState } from "react";
import { messageOf } from "../../_client/api.ts";
import { counted } from "../../_ui/counted.ts";
import { toast } from "../../_ui/toast.tsx";
import type { Entry, Report } from "./report.tsx";

type Open = (file: File, signal: AbortSignal) => Promise<Entry>;
type Waiting = { file: File; open: Open };

type Reporting = {
  report: Report | null;
  /** Opens files in turn. One that fails is reported, and the others go on. */
  openEach: (files: File[], open: Open) => Promise<void>;
  replace: (entry: Entry, by: Entry) => void;
  close: () => void;
};

export function useReport(): Reporting {
  const [report, setReport] = useState<Report | null>(null);
  const stop = useRef<AbortController | null>(null);
  const unread = useRef(new Set<Waiting>());

  async function read(files: Waiting[]): Promise<void> {
    const { signal } = (stop.current ??= new AbortController());
    for (const each of files) unread.current.add(each);
    setReport((old) => ({ entries: old?.entries ?? [], total: (old?.total ?? 0) + files.length }));
    for (const each of files) {
      const { file, open } = each;
      const entry = await open(file, signal).catch((error) => ({ file, refusal: messageOf(error) }));
      if (signal.aborted) return;
      unread.current.delete(each);
      setReport((old) => old && { ...old, entries: [...old.entries, entry] });
    }
  }

  const isReading = report !== null && report.entries.length < report.total;
  useEffect(() => {
    if (!isReading) return;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener("beforeunload", warn);
    return () => removeEventListener("beforeunload", warn);
  }, [isReading]);

  return {
    report,
    openEach: (files, open) => read(files.map((file) => ({ file, open }))),
    replace: (entry, by) =>
      setReport((old) => old && { ...old, entries: old.entries.map((each) => (each === entry ? by : each)) }),
    close() {
      stop.current?.abort();
      stop.current = null;
      setReport(null);
      const left = [...unread.current];
      unread.current.clear();
      if (left.length > 0)
        toast(`Stopped, with ${counted(left.length, "file")} not opened.`, {
          label: "Go on",
          run: () => void read(left),
        });
    },
  };
}
