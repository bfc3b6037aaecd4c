import { LimitError } from "@stackroom/automata";
import { Zip, ZipDeflate } from "fflate";
import { LIMITS, megabytes } from "../limits.ts";

/** A ZIP file, packed an entry at a time so that others get their turn in between. */
export class Archive {
  readonly #chunks: Uint8Array[] = [];
  readonly #zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.#chunks.push(chunk);
    this.#bytes += chunk.length;
  });
  #bytes = 0;

  add(path: string, content: Uint8Array): void {
    const entry = new ZipDeflate(path);
    this.#zip.add(entry);
    entry.push(content, true);
    if (this.#bytes <= LIMITS.resultBytes) return;
    throw new LimitError(
      `Your data is past the limit of ${megabytes(LIMITS.resultBytes)} for one file. Export your largest workspaces one by one, delete them, and try again.`,
      LIMITS.resultBytes,
    );
  }

  addJson(path: string, value: unknown): void {
    this.add(path, Buffer.from(`${JSON.stringify(value, null, 2)}\n`));
  }

  finish(): Buffer {
    this.#zip.end();
    return Buffer.concat(this.#chunks);
  }
}
