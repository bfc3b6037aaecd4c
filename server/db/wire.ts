// Reads PostgreSQL's answers in one pass. PGlite's reader makes several objects for each value, and for a query of
// many rows takes longer than PostgreSQL does.
import { messages } from "@electric-sql/pglite";

export type Column = { name: string; type: number };

export type Answer = {
  parameterTypes: number[];
  columns: Column[];
  rows: (string | null)[][];
  /** Such as "INSERT 0 3". */
  tag: string;
};

/** A message is its kind in one byte, its length in four, and then its body. */
const HEAD = 5;
/** After a column's name: its table and place there, then its type, then its size, modifier and format. */
const [BEFORE_TYPE, AFTER_NAME] = [6, 18];

const textFrom = (bytes: Buffer, at: number): string => bytes.toString("utf8", at, bytes.indexOf(0, at));

function readRow(bytes: Buffer, body: number): (string | null)[] {
  const row: (string | null)[] = [];
  for (let left = bytes.readUInt16BE(body), at = body + 2; left > 0; left--) {
    const length = bytes.readInt32BE(at);
    at += 4;
    row.push(length < 0 ? null : bytes.toString("utf8", at, (at += length)));
  }
  return row;
}

function readColumns(bytes: Buffer, body: number): Column[] {
  let at = body + 2;
  return Array.from({ length: bytes.readUInt16BE(body) }, () => {
    const [name, end] = [textFrom(bytes, at), bytes.indexOf(0, at) + 1];
    at = end + AFTER_NAME;
    return { name, type: bytes.readUInt32BE(end + BEFORE_TYPE) };
  });
}

const readTypes = (bytes: Buffer, body: number): number[] =>
  Array.from({ length: bytes.readUInt16BE(body) }, (_, i) => bytes.readUInt32BE(body + 2 + 4 * i));

function readError(body: Buffer): Error {
  const fields = new Map(
    body
      .toString()
      .split("\0")
      .map((field) => [field[0], field.slice(1)]),
  );
  const error = new messages.DatabaseError(fields.get("M") ?? "", body.length, "error");
  return Object.assign(error, { code: fields.get("C"), detail: fields.get("D"), constraint: fields.get("n") });
}

/** Throws the error that it holds, if any. Notices and acknowledgements are passed over. */
export function readAnswer(bytes: Buffer): Answer {
  const answer: Answer = { parameterTypes: [], columns: [], rows: [], tag: "" };
  for (let at = 0; at < bytes.length;) {
    const [kind, body] = [String.fromCharCode(bytes[at]!), at + HEAD];
    at += 1 + bytes.readUInt32BE(at + 1);
    if (kind === "D") answer.rows.push(readRow(bytes, body));
    else if (kind === "C") answer.tag = textFrom(bytes, body);
    else if (kind === "T") answer.columns = readColumns(bytes, body);
    else if (kind === "t") answer.parameterTypes = readTypes(bytes, body);
    else if (kind === "E") throw readError(bytes.subarray(body, at));
  }
  return answer;
}
