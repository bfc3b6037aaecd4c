import { onTestFinished } from "vitest";
import { WebSocket } from "ws";
import * as Y from "yjs";
import { Connection } from "../../app/_client/connection.ts";

/** The page's own client. It ends with the test. */
export function pageClient(url: string, workspaceId: string, token: string) {
  const [doc, sent] = [new Y.Doc(), []];
  let held;
  class Socket extends WebSocket {
    send(message) {
      sent.push(message[0]);
      if (held) held.push(() => super.send(message));
      else super.send(message);
    }
  }
  const connection = new Connection({ url: `${url.replace("http", "ws")}/sync`, workspaceId, token, doc, Socket });
  onTestFinished(() => connection.close());
  return {
    doc,
    /** The type of each message. */
    sent,
    connection,
    status: () => connection.getState().status,
    /** Delays what it sends from now on, as a bad uplink would, and returns the way to end that. */
    holdUplink() {
      const waiting = (held = []);
      return () => {
        held = undefined;
        for (const send of waiting) send();
      };
    },
  };
}
