// Writes a statement's parameters and reads its answer, in PostgreSQL's protocol. PGlite's own code goes through text
// a character at a time, and makes several objects for each value, which takes longer than PostgreSQL does.
import { messages, types } from "@electric-sql/pglite";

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

/** Bytes go in PostgreSQL's binary form of the parameter's type, and a string in its text form. */
export type Value = string | Uint8Array | null;

/** `before` and `after` bytes are left as zeros, around the values with their lengths. */
function pack(before: number, values: Value[], after = 0): Buffer {
  const lengths = values.map((value) => (value === null ? 0 : Buffer.byteLength(value)));
  const bytes = Buffer.alloc(lengths.reduce((sum, length) => sum + 4 + length, before + after));
  let at = before;
  values.forEach((value, i) => {
    at = bytes.writeInt32BE(value === null ? -1 : lengths[i]!, at);
    if (typeof value === "string") bytes.write(value, at);
    else if (value) bytes.set(value, at);
    at += lengths[i]!;
  });
  return bytes;
}

/** A `text[]` in binary, where nothing is escaped. */
export function writeTexts(texts: (string | null)[]): Buffer {
  const [dimensions, hasNull, firstIndex] = [1, Number(texts.includes(null)), 1];
  const head = [dimensions, hasNull, types.TEXT, texts.length, firstIndex];
  const bytes = pack(4 * head.length, texts);
  head.forEach((number, i) => bytes.writeInt32BE(number, 4 * i));
  return bytes;
}

/** Binds a statement, whose name is ASCII, to the unnamed portal, and asks for its results as text. */
export function writeBind(statement: string, values: Value[]): Buffer {
  const names = `\0${statement}\0`;
  const bytes = pack(HEAD + names.length + 2 + 2 * values.length + 2, values, 2);
  let at = bytes.writeInt32BE(bytes.length - 1, bytes.write("B"));
  at = bytes.writeUInt16BE(values.length, at + bytes.write(names, at));
  for (const value of values) at = bytes.writeUInt16BE(Number(value instanceof Uint8Array), at);
  bytes.writeUInt16BE(values.length, at);
  return bytes;
}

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
