import { printWord, type Word } from "@stackroom/automata";
import { spreadsheetCsv } from "../../classroom/csv.ts";
import { printable } from "../terminal.ts";
import type { FileReport } from "./grade-file.ts";

export type Row = FileReport & { file: string };

const HEADER = ["File", "Verdict", "Agrees up to length", "Missing word", "Extra word", "Feedback", "Remarks"];

export function gradesCsv(rows: Row[], alphabet: Word): string {
  // Without marks of its own around it, a spreadsheet takes the word 0011 for the number 11.
  const quoted = (word: Word | null): string | null => word && `“${printWord(word, alphabet)}”`;
  const lines = rows.map(({ file, verdict, checkedUpTo, missing, extra, feedback, remarks }) =>
    [file, verdict, checkedUpTo, quoted(missing), quoted(extra), feedback, remarks.join(" ")].map((cell) =>
      typeof cell === "string" ? printable(cell) : cell,
    ),
  );
  return spreadsheetCsv([HEADER, ...lines]);
}
