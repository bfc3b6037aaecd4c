// What the benchmarks share: medians, ratios, and a table that says whether each target was met.
import { availableParallelism, cpus, totalmem } from "node:os";

/** One line of results. `met` is left out where there is no target. */
export type Row = { work: string; ours: string; peer?: string; result?: string; target?: string; met?: boolean };

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** Three significant digits, with commas between thousands. */
export const figure = (value: number): string => value.toLocaleString("en-US", { maximumSignificantDigits: 3 });

export const milliseconds = (value: number): string => `${figure(value)} ms`;

export const ratio = (value: number, base: number): string => `${figure(value / base)}×`;

export function hardware(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory}, ${process.platform}, Node ${process.versions.node}`;
}

/** Prints rows as a Markdown table, without the columns that none of them uses. */
export function printTable(title: string, rows: Row[]): void {
  if (rows.length === 0) return;
  const outcome = ({ target = "", met }: Row): string =>
    met === undefined ? target : `${target}: ${met ? "met" : "MISSED"}`;
  const columns = [
    ["Work", ...rows.map(({ work }) => work)],
    ["Ours", ...rows.map(({ ours }) => ours)],
    ["Peer", ...rows.map(({ peer = "" }) => peer)],
    ["Result", ...rows.map(({ result = "" }) => result)],
    ["Target", ...rows.map(outcome)],
  ]
    .filter((cells) => cells.slice(1).some(Boolean))
    .map(([heading, ...cells]) => {
      const width = Math.max(heading!.length, ...cells.map((cell) => cell.length));
      return [heading!, "-".repeat(width), ...cells].map((cell) => cell.padEnd(width));
    });
  const lines = columns[0]!.map((_, line) => `| ${columns.map((cells) => cells[line]).join(" | ")} |`);
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}
