import { stringify } from "csv-stringify/sync";

/** CSV in which `=A1` stays text. Without the byte-order mark, Excel misreads names. */
export function spreadsheetCsv(rows: (string | number | null)[][]): string {
  // Some spreadsheets split at a semicolon or a tab too, and what follows one could be a formula.
  return stringify(rows, { bom: true, escape_formulas: true, record_delimiter: "windows", quoted_match: /[;\t\r\n]/ });
}
