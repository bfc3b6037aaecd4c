// A backup is JSON lines in gzip: a header, then each table's heading followed by its rows, then an ending. A row is an
// array of its values as SQL text, which every version of PostgreSQL reads. Gzip's checksum covers all of it.
import { pipeline, type Readable } from "node:stream";
import { createGunzip, type Gunzip } from "node:zlib";
import { InputError } from "@stackroom/automata";
import { z } from "zod";

export const FORMAT = { format: "stackroom-backup", version: 1 } as const;

const header = z.object({
  format: z.literal(FORMAT.format),
  version: z.int(),
  /** The schema's version, as in db/migrations.ts. */
  schema: z.int(),
  createdAt: z.iso.datetime(),
});
const heading = z.object({
  table: z.string(),
  columns: z.array(z.string()),
  /** The last number that each column's sequence gave out, which may be that of a deleted row. */
  counters: z.record(z.string(), z.string().regex(/^-?\d+$/)),
});
const ending = z.object({ end: z.literal(true), rows: z.int() });
const entry = z.union([z.array(z.string().nullable()), heading, ending]);

export type Header = z.output<typeof header>;
export type Heading = z.output<typeof heading>;
export type Entry = z.output<typeof entry>;
export type Row = (string | null)[];

/** What a backup holds: its time, and the number of rows in each table. */
export type Summary = { createdAt: string; rows: Record<string, number> };

export const totalRows = ({ rows }: Pick<Summary, "rows">): number => Object.values(rows).reduce((a, b) => a + b, 0);

export const damaged = (why: string): InputError =>
  new InputError(`The backup is cut off or damaged (${why}). Nothing was restored.`);

const NEWLINE = 0x0a;
/** Far above any row that the server's limits allow, and below the longest string. */
const MAX_LINE_LENGTH = 400 * 1024 * 1024;

async function* linesOf(source: Readable, gunzip: Gunzip): AsyncGenerator<string> {
  let [parts, length]: [Buffer[], number] = [[], 0];
  try {
    // A failure of either stream reaches the loop, so the callback has nothing to do.
    for await (let chunk of pipeline(source, gunzip, () => {}) as AsyncIterable<Buffer>) {
      for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
        yield Buffer.concat([...parts, chunk.subarray(0, end)]).toString();
        [parts, length, chunk] = [[], 0, chunk.subarray(end + 1)];
      }
      parts.push(chunk);
      if ((length += chunk.length) > MAX_LINE_LENGTH) throw damaged("a line has no end");
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith("Z_")) throw error;
    throw message === "incorrect header check" ? notABackup() : damaged(message);
  }
}

const notABackup = (): InputError => new InputError("This is not a backup that `stackroom backup` wrote.");

function parse<Value>(schema: z.ZodType<Value>, line: string): Value | undefined {
  try {
    return schema.parse(JSON.parse(line));
  } catch {
    return undefined;
  }
}

/** `shareRead` is from 0 to 1, or undefined for a source of unknown size. */
export type Backup = { header: Header; entries: AsyncIterable<Entry>; shareRead(): number | undefined };

/** Reads the header at once, and the rest on demand. `entries` ends without an error only if the checksum is right. */
export async function openBackup(source: Readable, bytes = 0): Promise<Backup> {
  const gunzip = createGunzip({ chunkSize: 256 * 1024 });
  const lines = linesOf(source, gunzip);
  const found = parse(header, (await lines.next()).value ?? "");
  if (!found) throw notABackup();
  async function* entries(): AsyncGenerator<Entry> {
    let number = 1;
    for await (const line of lines) {
      const value = parse(entry, line);
      number++;
      if (!value) throw damaged(`line ${number} cannot be read`);
      yield value;
    }
  }
  return { header: found, entries: entries(), shareRead: () => (bytes > 0 ? gunzip.bytesWritten / bytes : undefined) };
}
