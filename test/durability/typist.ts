// A client that never reconnects and never resends, so that whatever is found later was stored by the server.
import { createDecoder, readVarString, readVarUint8Array } from "lib0/decoding";
import { int32, type PRNG } from "lib0/prng";
import * as Y from "yjs";
import { updateMessage } from "../../server/sync/protocol.ts";
import { call } from "../support/api-client.ts";
import { bareClient, firstText } from "../support/sync-client.ts";

const [ANSWER, UPDATE, TROUBLE] = [1, 2, 101];

export type Workspace = { id: string; editToken: string };

export async function newWorkspace(url: string): Promise<Workspace> {
  return (await call(url, "workspace.create", { title: "Kept", sheets: [{ kind: "grammar", text: "S -> a" }] })).data;
}

export async function typist(url: string, { id, editToken }: Workspace) {
  const client = await bareClient(url, id, { token: editToken, trouble: "1" });
  await client.roundTrip();
  const updatesIn = (kind: number) =>
    client.received
      .filter(([type, step]) => type === 0 && step === kind)
      .map((message) => readVarUint8Array(createDecoder(new Uint8Array(message.subarray(2)))));
  const doc = new Y.Doc();
  Y.applyUpdate(doc, updatesIn(ANSWER).at(-1)!);
  const found = Y.snapshot(doc);
  const text = firstText(doc);
  const sent: Uint8Array[] = [];
  doc.on("update", (update: Uint8Array) => {
    sent.push(update);
    client.socket.send(updateMessage(update));
  });
  return {
    ...client,
    text,
    sent,
    acknowledged: () => sent.slice(0, client.saved()),
    /** Why the server last said that it does not store edits, or nothing. */
    trouble() {
      const last = client.received.findLast(([type]) => type === TROUBLE);
      return last ? readVarString(createDecoder(new Uint8Array(last.subarray(1)))) : "";
    },
    relayed: () => updatesIn(UPDATE),
    /** How many of these the server lacked when this client came. */
    missing: (updates: Uint8Array[]) => updates.filter((update) => !Y.snapshotContainsUpdate(found, update)).length,
    /** One edit in four deletes. */
    press(random: PRNG) {
      if (text.length > 0 && int32(random, 0, 3) === 0) text.delete(int32(random, 0, text.length - 1), 1);
      else text.insert(int32(random, 0, text.length), "abS| "[int32(random, 0, 4)]!);
    },
  };
}

export type Typist = Awaited<ReturnType<typeof typist>>;
