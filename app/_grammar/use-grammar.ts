import { readGrammar, type Grammar, type Span } from "@stackroom/automata";
import { textOf } from "@stackroom/document";
import { replaceEqualDeep } from "@tanstack/react-query";
import { startTransition, useEffect, useRef, useState } from "react";
import type * as Y from "yjs";
import { reader } from "../_client/local-engine.ts";
import type { Reading } from "../_editor/reading.ts";
import { useWorkspace } from "../_workspace/context.ts";

const readText = (doc: Y.Doc, sheetId: string): string => textOf(doc, sheetId)?.toString() ?? "";

/** The last good grammar of each text, kept while one is on another sheet. Groups in a lesson share sheet ids. */
const lastGood = new Map<string, Grammar | null>();

type GrammarReading = {
  reading: Reading & { ruleSpans: Span[] };
  /** The last grammar that the text stood for, so that results stay through a half-typed rule. */
  grammar: Grammar | null;
  /** The text has an error, and `grammar` is from before it. */
  stale: boolean;
};

/** A text of this many characters takes a slow laptop about a frame to read. */
const LONG_TEXT = 1500;

type Read = ReturnType<typeof readGrammar>;

/** A long text is read in a worker, if one will load. */
async function readAside(text: string): Promise<Read> {
  if (text.length < LONG_TEXT) return readGrammar(text);
  return (reader.run({ text }) as Promise<Read>).catch(() => readGrammar(text));
}

function readingOf(key: string, text: string, read = readGrammar(text)): GrammarReading {
  const blank = text.trim() === "";
  const reading = { ...read, text, ...(blank && { diagnostics: [] }) };
  const kept = lastGood.get(key) ?? null;
  const grammar = blank ? null : replaceEqualDeep(kept, reading.grammar ?? kept);
  lastGood.set(key, grammar);
  return { reading, grammar, stale: grammar !== null && reading.grammar === null };
}

/**
 * Follows a sheet's grammar; another sheet needs another component. An edit is read later and drawn in a transition,
 * so that a key waits only for the editor.
 */
export function useGrammar(sheetId: string): GrammarReading {
  const { doc } = useWorkspace();
  const key = `${doc.guid}/${sheetId}`;
  const [latest, setLatest] = useState(() => readingOf(key, readText(doc, sheetId)));
  const lastRead = useRef(latest.reading.text);
  useEffect(() => {
    let [isReading, hasLeft] = [false, false];
    async function catchUp(): Promise<void> {
      if (isReading) return;
      isReading = true;
      await new Promise((resolve) => setTimeout(resolve));
      // What is typed during one reading is taken up by the next.
      for (let text; (text = readText(doc, sheetId)) !== lastRead.current;) {
        const read = await readAside(text);
        if (hasLeft) return;
        lastRead.current = text;
        const next = readingOf(key, text, read);
        startTransition(() => setLatest(next));
      }
      isReading = false;
    }
    const onUpdate = (): void => void catchUp();
    doc.on("update", onUpdate);
    onUpdate();
    return () => {
      hasLeft = true;
      doc.off("update", onUpdate);
    };
  }, [doc, sheetId, key]);
  return latest;
}
