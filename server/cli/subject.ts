// The one grammar or machine that a file holds. Whatever is said of a file begins FILE:LINE:COLUMN, as editors expect.
import { InputError, LimitError, readGrammar } from "@stackroom/automata";
import { pdaIn, readFile } from "@stackroom/files";
import type { FileDiagnostic, OpenedFile, OpenedWorkspace, ReadOptions, Subject } from "@stackroom/files";

export type ReadFlags = ReadOptions & { sheet?: string };
type Reading = { subject: Subject; remarks: string[] };

/** The readers give a place in words, for the page. */
const PLACE = /Line (\d+), column (\d+): /;

/** Runs `read`, and puts the file's name before what it finds wrong. */
export function inFile<Value>(name: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof LimitError) throw new LimitError(`${name}: ${error.message}`, error.limit);
    if (!(error instanceof InputError)) throw error;
    const place = PLACE.exec(error.message)?.slice(1) ?? [];
    throw new InputError(`${[name, ...place].join(":")}: ${error.message.replace(PLACE, "")}`);
  }
}

/** After an error a model is only a guess, which must not get a verdict. */
function checked(name: string, subject: Subject | null, diagnostics: FileDiagnostic[]): Reading {
  const placeOf = ({ line, column }: FileDiagnostic): string => `${name}:${line}:${column}`;
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new InputError(`${placeOf(error)}: ${error.message}`);
  if (!subject) throw new InputError(`${name}: This sheet is empty.`);
  const warnings = diagnostics.filter(({ severity }) => severity === "warning");
  return { subject, remarks: warnings.map((warning) => `${placeOf(warning)}: warning: ${warning.message}`) };
}

function readSheet(name: string, workspace: OpenedWorkspace, wanted: string | undefined): Reading {
  const sheets = workspace.sheets.filter(({ kind }) => kind !== "notes");
  if (sheets.length === 0) throw new InputError(`${name}: This workspace has no grammar and no PDA.`);
  const byTitle = sheets.filter(({ title }) => wanted === undefined || title === wanted.normalize("NFC"));
  const sheet = byTitle.length === 1 ? byTitle[0] : sheets[Number(wanted) - 1];
  if (!sheet) {
    const choices = sheets.map(({ title }, i) => `${i + 1} “${title}”`).join(", ");
    throw new InputError(`${name}: Choose one sheet with --sheet, by its title or number: ${choices}.`);
  }
  const { title } = sheet;
  if (sheet.kind === "pda") {
    const pda = pdaIn(sheet);
    const positions = new Map(sheet.states.map(({ name, x, y }) => [name, { x, y }]));
    return checked(`${name}[${title}]`, pda && { title, pda, positions, convention: sheet.convention }, []);
  }
  const { grammar, diagnostics } = readGrammar(sheet.lines.join("\n"));
  return checked(`${name}[${title}]`, grammar && { title, grammar }, diagnostics);
}

export function readSubject(name: string, bytes: Uint8Array, { bar, sheet }: ReadFlags): Reading {
  const file: OpenedFile = inFile(name, () => readFile(name, bytes, { bar }));
  if (file.kind === "workspace") return readSheet(name, file, sheet);
  const reading = checked(name, file, file.diagnostics);
  if (file.kind === "grammar" && file.hasOtherReading && !bar) {
    reading.remarks.push(`${name}: If | means “or” in this file, add --bar or.`);
  }
  return reading;
}
