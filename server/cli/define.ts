// What the commands' definitions share. A command's code is loaded only when it runs, so that each starts quickly.
import type { Command } from "@commander-js/extra-typings";
import { reportFailure } from "./failure.ts";
import { report, type Result } from "./terminal.ts";

/** Every command takes `--json`. */
export const addCommand = (program: Command, name: string, summary: string): Command<[], { json?: true }> =>
  program.command(name).description(summary).option("--json", "print the result, or the error, as one line of JSON");

/** Runs a command, and reports its result or its failure in the form that was asked for. */
export async function perform(options: { json?: boolean }, work: () => Promise<Result>): Promise<void> {
  try {
    report(await work(), options);
  } catch (error) {
    reportFailure(error, options);
    // A server that failed to start may still hold its port, which would keep the process alive.
    process.exit();
  }
}

export const section = (title: string, lines: string[]): string =>
  ["", `${title}:`, ...lines.map((line) => `  ${line}`)].join("\n");

export const examples = (...commands: string[]): string =>
  section(
    "Examples",
    commands.map((command) => (command.includes("stackroom ") ? command : `stackroom ${command}`)),
  );
