import { printGrammar, printPda } from "@stackroom/automata";
import type { ExportOptions } from "./exports/request.ts";
import { PLAIN_TEXT, textFile } from "./file-name.ts";
import { writeLatex } from "./latex/write-latex.ts";
import { writeJflap } from "./jflap/write.ts";
import type { Subject, Written, WrittenFile } from "./model.ts";
import { writeSvg } from "./svg/write-svg.ts";

export type WriteOptions = ExportOptions;

type Format = { extension: string; mediaType: string; write: (subject: Subject, options: WriteOptions) => Written };

function writeText(subject: Subject, { convention }: WriteOptions): Written {
  const text =
    "pda" in subject ? printPda(subject.pda, convention ?? subject.convention) : printGrammar(subject.grammar);
  return { text: `${text}\n` };
}

const FORMATS = {
  jff: { extension: "jff", mediaType: "application/xml", write: writeJflap },
  text: { ...PLAIN_TEXT, write: writeText },
  latex: { extension: "tex", mediaType: "application/x-tex", write: writeLatex },
  svg: { extension: "svg", mediaType: "image/svg+xml", write: writeSvg },
} satisfies Record<string, Format>;

export type FileFormat = keyof typeof FORMATS;
export const FILE_FORMATS = Object.keys(FORMATS) as FileFormat[];

/** Throws an `InputError` if the format cannot say what the subject means. */
export function writeFile(subject: Subject, format: FileFormat, options: WriteOptions = {}): WrittenFile {
  const title = subject.title?.trim() || ("pda" in subject ? "pda" : "grammar");
  return textFile(title, FORMATS[format], FORMATS[format].write(subject, options));
}
