import { InputError, inputAlphabetOf, terminalsOf } from "@stackroom/automata";
import { titleOf } from "../file-name.ts";
import { readJflap } from "../jflap/read.ts";
import { checkLimit, FILE_LIMITS } from "../limits.ts";
import type { FileDiagnostic, OpenedFile, OpenedGrammar, OpenedPda, ReadOptions } from "../model.ts";
import { placeAt, quoted } from "../wording.ts";
import { isJson, readWorkspaceFile } from "../workspace-file/read.ts";
import { decode } from "./decode.ts";
import { refuseKnownFormats } from "./signatures.ts";
import { readText } from "./text.ts";
import { isXml } from "./xml.ts";

/** A wrong guess at the encoding matters where it changes the language: Greek Windows saves ε where ours has å. */
function doubtsAboutEncoding(file: OpenedGrammar | OpenedPda, text: string): FileDiagnostic[] {
  const alphabet = file.kind === "pda" ? inputAlphabetOf(file.pda) : terminalsOf(file.grammar);
  const symbol = alphabet.find((name) => /\P{ASCII}/u.test(name));
  if (symbol === undefined) return [];
  const message = `The file is not Unicode, so it is read as Windows-1252. If ${quoted(symbol)} is not what you wrote, save it as UTF-8.`;
  return [{ severity: "warning", message, ...placeAt(text, Math.max(0, text.indexOf(symbol))) }];
}

/**
 * Reads a file by its content; its name only gives the title. Throws an `InputError` that says what the file is, or
 * where it is damaged, and a `LimitError` if it is too large.
 */
export function readFile(name: string, bytes: Uint8Array, options: ReadOptions = {}): OpenedFile {
  refuseKnownFormats(bytes);
  checkLimit("This file", bytes.length, FILE_LIMITS.bytes, "bytes");
  const { text, isGuess } = decode(bytes);
  if (text.trim() === "") throw new InputError("This file is empty.");
  if (isJson(text)) return readWorkspaceFile(text.normalize("NFC"));

  const title = titleOf(name) || "Untitled";
  const file = isXml(text) ? readJflap(title, text, options) : readText(title, text.normalize("NFC"));
  return isGuess ? { ...file, diagnostics: [...doubtsAboutEncoding(file, text), ...file.diagnostics] } : file;
}
