// A new workspace's document. Reading machines and laying them out takes time, so this runs in the pool.
import { LimitError } from "@stackroom/automata";
import { addSheet, initializeWorkspace, readTitle, renameWorkspace } from "@stackroom/document";
import { SHEET_KINDS, sheetFromText, type NewSheet } from "@stackroom/document";
import { modelOrThrow, sourceText, validate } from "@stackroom/operations";
import * as Y from "yjs";
import { z } from "zod";
import { LIMITS, megabytes } from "../limits.ts";
import { titlesOf, type Titles } from "./titles.ts";

const title = z.string().max(LIMITS.titleCharacters);
const sheet = z.object({ kind: z.enum(SHEET_KINDS), text: sourceText, title: title.optional() });
const outline = z.object({ title, sheets: z.array(sheet).max(LIMITS.newSheets).default([]) });

export type Content = Titles & { content: Uint8Array };
export type WorkspaceOutline = z.input<typeof outline>;

function newSheet({ kind, text, title }: z.output<typeof sheet>, index: number): NewSheet {
  const { sheet, diagnostics } = sheetFromText(kind, text);
  return { ...modelOrThrow(`sheets[${index}].text`, sheet, diagnostics), title };
}

/** The document that an outline describes, as one Yjs update, with its titles. */
export function buildContent(input: unknown): Content {
  const { title, sheets } = validate(outline, input);
  const doc = new Y.Doc();
  initializeWorkspace(doc, title);
  for (const each of sheets.map(newSheet)) addSheet(doc, each);
  const content = Y.encodeStateAsUpdate(doc);
  if (content.length <= LIMITS.newWorkspaceBytes) return { content, ...titlesOf(doc) };
  throw new LimitError(
    `These sheets are past the limit of ${megabytes(LIMITS.newWorkspaceBytes)} for a new workspace. Spread them over several.`,
    LIMITS.newWorkspaceBytes,
  );
}

/** A copy of a document, given as an update in base64, under a title that says so. */
export function copyContent(state: unknown): Content {
  const doc = new Y.Doc();
  Y.applyUpdate(doc, Buffer.from(String(state), "base64"));
  renameWorkspace(doc, `Copy of ${readTitle(doc)}`.slice(0, LIMITS.titleCharacters));
  return { content: Y.encodeStateAsUpdate(doc), ...titlesOf(doc) };
}
