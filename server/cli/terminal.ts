// Everything that the command line prints goes through here, so that nobody's file can drive the terminal.
import { EXIT, type ExitCode } from "./exit.ts";

const CONTROL = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** Spells out control characters as JSON does, so it is also safe to apply to a line of JSON. */
export const printable = (line: string): string =>
  line.replace(CONTROL, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

const textOf = (lines: string[]): string => lines.map((line) => `${printable(line)}\n`).join("");

export function print(lines: string[]): void {
  // Even an empty write fails on a pipe that a command has finished with.
  if (lines.length > 0) process.stdout.write(textOf(lines));
}

/** For remarks, progress and errors, which a script that reads the result should not meet. */
export const tell = (lines: string[]): void => void process.stderr.write(textOf(lines));

/** A command's result, in the form for programs and in the one for people. `lines` is called only if it is wanted. */
export type Result = { json: object; lines(): string[]; exit?: ExitCode };

export function report({ json, lines, exit = EXIT.yes }: Result, options: { json?: boolean }): void {
  print(options.json ? [JSON.stringify(json)] : lines());
  process.exitCode = exit;
}

export function columns(rows: string[][]): string[] {
  const widthOf = (cell: string): number => [...printable(cell)].length;
  const widths = (rows[0] ?? []).map((_, i) => rows.reduce((most, row) => Math.max(most, widthOf(row[i]!)), 0));
  const padded = (cell: string, i: number): string => cell + " ".repeat(widths[i]! - widthOf(cell));
  return rows.map((row) => row.map(padded).join("  ").trimEnd());
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

/** Ends quietly when the reader of the output has gone, as in `stackroom … | head`. */
export function watchPipes(): void {
  process.stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
    if (code !== "EPIPE") tell([`Cannot write the output (${message}).`]);
    process.exit(code === "EPIPE" ? EXIT.closedPipe : EXIT.failed);
  });
  // Losing the remarks is no reason to lose the result.
  process.stderr.on("error", () => {});
}
