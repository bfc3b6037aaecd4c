// Turns whatever a command throws into a message and an exit code.
import { getSystemErrorMap } from "node:util";
import { detailOf, InputError, LimitError } from "@stackroom/automata";
import { StartError } from "../runtime/start-error.ts";
import { EXIT } from "./exit.ts";
import { print, tell } from "./terminal.ts";

/** The operating system's reason, such as "no such file or directory", if the error is one of its own. */
export function systemReason(error: unknown): string | undefined {
  return getSystemErrorMap().get((error as NodeJS.ErrnoException | undefined)?.errno ?? 0)?.[1];
}

/** Runs `use`, and reports a refusal of the operating system as a fault of the path that was given. */
export async function onPath<Value>(path: string, use: () => Promise<Value>): Promise<Value> {
  try {
    return await use();
  } catch (error) {
    const reason = systemReason(error);
    throw reason ? new InputError(`${path}: ${reason}.`) : error;
  }
}

/** A failed query's own message quotes its parameters, so only the innermost cause is shown. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause ? reasonOf(error.cause) : error.message;
}

export function reportFailure(error: unknown, options: { json?: boolean }): void {
  const kind = error instanceof InputError ? "badInput" : error instanceof LimitError ? "pastLimit" : "failed";
  const isForeseen = kind !== "failed" || error instanceof StartError;
  const message = isForeseen ? reasonOf(error) : `Stackroom failed: ${reasonOf(error)}`;
  tell([message]);
  if (!isForeseen && process.env.LOG_LEVEL === "debug") tell((error as Error).stack?.match(/^ +at .*/gm) ?? []);
  if (options.json) print([JSON.stringify({ error: { kind, message, detail: detailOf(error) } })]);
  process.exitCode = EXIT[kind];
}
