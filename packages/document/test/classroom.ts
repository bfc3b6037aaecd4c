// People who each have a copy of a workspace and their own undo, around a document that merges as the server's does.
import * as Y from "yjs";
import { reviewMerge, UndoHistory } from "../src/index.ts";
import { copyOf, send, workspaceWith } from "./support.ts";

export function classroomOf(clientIds, sheet) {
  const { doc: server, id } = workspaceWith(sheet);
  const people = clientIds.map((clientID) => {
    const doc = Object.assign(copyOf(server), { clientID });
    const [history, outcomes] = [new UndoHistory(doc, { captureTimeout: 0 }), []];
    history.onOutcome((outcome) => outcomes.push(outcome));
    return { doc, history, outcomes };
  });
  /** Each in turn connects: sends what the server lacks, and gets what they lack. */
  function sync(...visitors) {
    for (const { doc } of visitors) {
      const update = Y.encodeStateAsUpdate(doc, Y.encodeStateVector(server));
      reviewMerge(server, Y.decodeUpdate(update).ds, () => Y.applyUpdate(server, update, "remote"))?.();
      send(server, doc);
    }
  }
  return { people, server, sync, id };
}
