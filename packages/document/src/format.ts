import type * as Y from "yjs";
import { metaOf } from "./shape.ts";

/** `MIGRATIONS[i]` takes a document from format i + 1 to i + 2. A released migration never changes. */
const MIGRATIONS: readonly ((doc: Y.Doc) => void)[] = [];

/** The format that this release writes. */
export const FORMAT_VERSION: number = MIGRATIONS.length + 1;

/** The format that a document says it has. One that does not say is in the first. */
export function formatOf(doc: Y.Doc): number {
  const format = metaOf(doc).get("format");
  return typeof format === "number" && Number.isInteger(format) && format >= 1 ? format : 1;
}

/** Brings a document to `FORMAT_VERSION`. Only the server calls it, so that a migration runs once. */
export function upgradeWorkspace(doc: Y.Doc): void {
  const format = formatOf(doc);
  if (format > FORMAT_VERSION) {
    throw new Error(
      `This workspace is in format ${format}, and this Stackroom reads formats up to ${FORMAT_VERSION}. Upgrade Stackroom to open it.`,
    );
  }
  if (format === FORMAT_VERSION) return;
  doc.transact(() => {
    for (const migrate of MIGRATIONS.slice(format - 1)) migrate(doc);
    metaOf(doc).set("format", FORMAT_VERSION);
  });
}
