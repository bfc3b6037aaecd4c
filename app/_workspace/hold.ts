// Sees to it that a document is not let go, by the app or by the browser, while it is the only place of some edit.
import * as Y from "yjs";
import type { DocumentCopy } from "../_client/document-copy.ts";
import { heldAs, heldWork, type HeldWork } from "../_client/held-work.ts";
import { saveWork, titleOfWork } from "./work-file.ts";

type Options = {
  name: string;
  doc: Y.Doc;
  copy: DocumentCopy;
  /** Whether the document has edits that only its copy could keep. */
  hasEdits: () => boolean;
  /** Ends the document, and all that serves it. */
  end: () => void;
};

export type Hold = { update: (state: Pick<HeldWork, "isAtRisk" | "isLeft">) => void };

export function hold({ name, doc, copy, hasEdits, end }: Options): Hold {
  let work: HeldWork = {
    name,
    title: () => titleOfWork(doc),
    read: () => Y.encodeStateAsUpdate(doc),
    saveAsFile: () => saveWork(doc),
    stopCopying: () => copy.close(),
    drop: end,
    isAtRisk: false,
    isLeft: false,
  };
  const others = (): HeldWork[] => heldWork.get().filter((each) => each !== work);
  const warnOfLoss = (event: BeforeUnloadEvent): void => {
    copy.check();
    if (hasEdits() && copy.state.get().status !== "kept") event.preventDefault();
  };
  heldWork.set([...others(), work]);
  addEventListener("beforeunload", warnOfLoss);
  doc.on("destroy", () => {
    removeEventListener("beforeunload", warnOfLoss);
    heldWork.set(others());
  });
  return {
    update(state) {
      if (doc.isDestroyed || (state.isAtRisk === work.isAtRisk && state.isLeft === work.isLeft)) return;
      const rest = others();
      heldWork.set([...rest, (work = { ...work, ...state })]);
    },
  };
}

/** Someone has come back to a page: its new document takes over from the one that was held. */
export function takeOver(name: string, doc: Y.Doc, which: (work: HeldWork) => boolean): void {
  for (const work of heldAs(name).filter((each) => each.isLeft && which(each))) {
    Y.applyUpdate(doc, work.read(), work);
    work.drop();
  }
}
