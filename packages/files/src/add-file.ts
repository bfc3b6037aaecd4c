import {
  addSheet,
  putThread,
  readMachine,
  readTopics,
  setTests,
  updateMachine,
  updateState,
} from "@stackroom/document";
import type { Point } from "@stackroom/document";
import * as Y from "yjs";
import { checkLimit, FILE_LIMITS } from "./limits.ts";
import type { OpenedFile, OpenedPda } from "./model.ts";
import { pdaIn } from "./workspace-file/read.ts";
import type { SavedMachineSheet, SavedSheet, SavedThread } from "./workspace-file/schema.ts";

/** `places` is in the order of the machine's states. */
function placeStates(doc: Y.Doc, sheetId: string, places: (Point | undefined)[]): void {
  readMachine(doc, sheetId).states.forEach(({ id }, i) => updateState(doc, sheetId, id, { position: places[i] }));
}

/** Markdown that shows the text as it is. A bracket becomes an entity, since `\[` would begin mathematics. */
const literally = (text: string): string =>
  text
    .trim()
    .split(/[\r\n]+/)
    .map((line) =>
      line
        .trim()
        .replace(/[\\`*_{}<>#|~$&]|^[-+=:]|(?<=^\d+)[.)]/g, "\\$&")
        .replaceAll("[", "&#91;"),
    )
    .join("  \n");

/** A diagram has no place for JFLAP's labels and notes, so they get a sheet beside it. */
function addMachine(doc: Y.Doc, { title, pda, lacksStart, convention, positions, labels, notes }: OpenedPda): string[] {
  const id = addSheet(doc, { kind: "pda", title, pda: lacksStart ? { ...pda, start: "" } : pda, convention });
  placeStates(
    doc,
    id,
    pda.states.map((state) => positions.get(state)),
  );
  const list = [...labels].map(([state, label]) => `- **${literally(state)}**: ${literally(label)}`).join("\n");
  const text = [...notes.map(literally), list].filter(Boolean).join("\n\n");
  return text ? [id, addSheet(doc, { kind: "notes", title: `Notes on ${title}`, text })] : [id];
}

function addSavedMachine(doc: Y.Doc, sheet: SavedMachineSheet): string {
  const { title, convention, initialStack, acceptBy, states } = sheet;
  const id = addSheet(doc, { kind: "pda", title, convention, pda: pdaIn(sheet) ?? undefined });
  updateMachine(doc, id, { initialStack, acceptBy });
  placeStates(
    doc,
    id,
    states.map(({ x, y }) => ({ x, y })),
  );
  return id;
}

function addThreads(doc: Y.Doc, sheetId: string, threads: SavedThread[]): void {
  if (threads.length === 0) return;
  const all = readTopics(doc, sheetId);
  const ofKind = (wanted: string) => all.filter(({ kind }) => kind === wanted);
  const topics = { rule: ofKind("rule"), state: ofKind("state"), transition: ofKind("transition") };
  for (const { about, resolved, comments } of threads) {
    const topic = about?.index === undefined ? undefined : topics[about.kind][about.index];
    const dated = comments.map((comment) => ({ ...comment, time: Date.parse(comment.time) }));
    putThread(doc, sheetId, { about: topic ?? about, resolved, comments: dated });
  }
}

function addSavedSheet(doc: Y.Doc, sheet: SavedSheet): string {
  const { title, tests, threads } = sheet;
  const id =
    sheet.kind === "pda"
      ? addSavedMachine(doc, sheet)
      : addSheet(doc, { kind: sheet.kind, title, text: sheet.lines.join("\n") });
  if (tests.length > 0) setTests(doc, id, tests);
  addThreads(doc, id, threads);
  return id;
}

function addSheets(doc: Y.Doc, file: OpenedFile): string[] {
  return doc.transact(() => {
    if (file.kind === "workspace") return file.sheets.map((sheet) => addSavedSheet(doc, sheet));
    if (file.kind === "pda") return addMachine(doc, file);
    return [addSheet(doc, { kind: "grammar", title: file.title, text: file.text })];
  });
}

/** Adds a file's sheets after the others, and returns their ids. If it throws a `LimitError`, it has added nothing. */
export function addFile(doc: Y.Doc, file: OpenedFile): string[] {
  // Yjs cannot take back half a transaction, so everything is tried on a scratch document first.
  const scratch = new Y.Doc();
  addSheets(scratch, file);
  checkLimit("What this file holds", Y.encodeStateAsUpdate(scratch).length, FILE_LIMITS.documentBytes, "bytes");
  return addSheets(doc, file);
}
