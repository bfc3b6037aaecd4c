// One line on stderr that says how far a long command is. Only a terminal gets it, since a log would keep every state.
import type { Progress } from "../backup/progress.ts";
import { printable } from "./terminal.ts";

const ERASE_LINE = "\r\x1b[K";

/** The line is gone when `work` ends, however it does. */
export async function withProgress<Result>(work: (progress: Progress) => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  let shown = "";
  function show(text: string): void {
    if (!stderr.isTTY || process.env.TERM === "dumb" || text === shown) return;
    // A line that wraps cannot be erased.
    stderr.write(ERASE_LINE + printable((shown = text)).slice(0, (stderr.columns || 80) - 1));
  }
  try {
    // An estimate may fall short, and 100% would say that it is over.
    return await work((doing, share) =>
      show(share === undefined ? `${doing}…` : `${doing}: ${Math.min(99, Math.floor(100 * share))}%`),
    );
  } finally {
    show("");
  }
}
