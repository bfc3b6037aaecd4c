import { useEffect } from "react";
import { startFilesWorker } from "./run-job.ts";

/** Late enough not to slow the page's start, and early enough to be there when the network is not. */
const LOAD_WORKER_AFTER_MS = 2000;

/** Loads what reads and writes files before it is needed. */
export function useFilesWorker(): void {
  useEffect(() => {
    const timer = setTimeout(startFilesWorker, LOAD_WORKER_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
}
