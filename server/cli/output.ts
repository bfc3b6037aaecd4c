// Where a file that a command makes goes: to a path, into the JSON, or to standard output.
import { writeFile } from "node:fs/promises";
import { InputError } from "@stackroom/automata";
import { onPath } from "./failure.ts";
import { print, type Result } from "./terminal.ts";

export type OutputFlags = { output?: string; json?: boolean };

export const pathOf = ({ output }: OutputFlags): string | undefined => (output === "-" ? undefined : output);

/** A pipe gets the exact bytes, since they are a file for the next program. A terminal gets only what is safe to show. */
export async function deliver(
  { mediaType, bytes }: { mediaType: string; bytes: Uint8Array },
  flags: OutputFlags,
  details: object,
): Promise<Result> {
  const path = pathOf(flags);
  const result = (more: object): Result => ({ json: { ...details, ...more }, lines: () => [] });
  if (path !== undefined) {
    await onPath(path, () => writeFile(path, bytes));
    return result({ file: path });
  }
  const [content, isText] = [Buffer.from(bytes), mediaType !== "image/png"];
  if (flags.json) return result(isText ? { text: content.toString() } : { base64: content.toString("base64") });
  if (!process.stdout.isTTY) process.stdout.write(content);
  else if (isText) print(content.toString().trim().replaceAll("\t", "  ").split(/\r?\n/));
  else throw new InputError("A PNG is not text. Name a file with --output.");
  return result({});
}
