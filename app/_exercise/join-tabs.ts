import * as Y from "yjs";

/** A tab that has just opened sends all that it has, and is sent all that the others have. */
type Message = { update: Uint8Array; isNew?: boolean };

/** Keeps a document in step with its copies in this browser's other tabs, which IndexedDB does only at a reload. */
export function joinTabs(name: string, doc: Y.Doc): void {
  const tabs = new BroadcastChannel(name);
  const send = (message: Message): void => tabs.postMessage(message);
  tabs.onmessage = ({ data: { update, isNew } }: MessageEvent<Message>) => {
    Y.applyUpdate(doc, update, tabs);
    if (isNew) send({ update: Y.encodeStateAsUpdate(doc) });
  };
  doc.on("update", (update, origin) => origin !== tabs && send({ update }));
  doc.on("destroy", () => tabs.close());
  send({ update: Y.encodeStateAsUpdate(doc), isNew: true });
}
