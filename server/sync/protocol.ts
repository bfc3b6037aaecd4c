// The messages of y-websocket's protocol, and our additions: the saved count, why it stands still, and why we hang up.
import * as decoding from "lib0/decoding";
import { messageYjsSyncStep1, messageYjsSyncStep2, messageYjsUpdate } from "y-protocols/sync";
import * as Y from "yjs";
import { LIMITS, megabytes } from "../limits.ts";

const [SYNC, AWARENESS, QUERY_AWARENESS, SAVED, TROUBLE, CLOSING] = [0, 1, 3, 100, 101, 102];
/** In bytes of seven bits. It holds any number that lib0 reads. */
const MAX_NUMBER_BYTES = 9;

/** Why the server hangs up. A y-websocket client comes back after any code outside 4400–4499. */
export const CLOSE = {
  failed: [1011, "The workspace cannot be loaded just now."],
  restarting: [1012, "Reconnect in a moment."],
  overloaded: [1013, "The server has more edits waiting for its database than it can hold."],
  crowded: [1013, "Too many people have this workspace open."],
  busy: [1013, "The server has as many people connected as it can take."],
  makingRoom: [1013, "This workspace is being cleared of what was deleted."],
  outOfStep: [1013, "Some edits build on others that the server has not received."],
  malformed: [4400, "A message could not be read."],
  forbidden: [4401, "This link opens no workspace."],
  onlyComments: [4401, "You may only comment here. Your comments were taken, and nothing else."],
  tooLarge: [4413, `A workspace holds up to ${megabytes(LIMITS.documentBytes)}, and this edit would go past that.`],
  tooManySheets: [4413, `A workspace holds up to ${LIMITS.sheets} sheets, and this edit would go past that.`],
  outdated: [4426, "This page is out of date. Reload it."],
} as const;

export type CloseReason = keyof typeof CLOSE;

/** Several reasons share a close code, and a close frame has room only for the sentence. */
const CLOSE_DETAILS: Record<CloseReason, [code: string, params?: { limit: number }]> = {
  failed: ["failed"],
  restarting: ["restarting"],
  overloaded: ["overloaded"],
  crowded: ["workspace-crowded", { limit: LIMITS.connectionsInRoom }],
  busy: ["server-crowded", { limit: LIMITS.connections }],
  makingRoom: ["making-room"],
  outOfStep: ["out-of-step"],
  malformed: ["bad-input"],
  forbidden: ["forbidden"],
  onlyComments: ["only-comments"],
  tooLarge: ["workspace-too-large", { limit: LIMITS.documentBytes }],
  tooManySheets: ["too-many-sheets", { limit: LIMITS.sheets }],
  outdated: ["client-outdated"],
};

/** One client's awareness. `state` is UTF-8 JSON, left undecoded because most entries are echoes. */
export type PresenceEntry = { clientId: number; clock: number; state: Uint8Array };

export type Message =
  | { type: "sync-request"; stateVector: Uint8Array }
  | { type: "update"; update: Uint8Array; isCatchUp: boolean }
  | { type: "presence"; entries: PresenceEntry[] }
  | { type: "presence-request" }
  | { type: "unknown" };

/** lib0 would read past a message's end, into whatever else Node keeps in the same buffer. */
function readBytes(decoder: decoding.Decoder): Uint8Array {
  const length = decoding.readVarUint(decoder);
  if (length > decoder.arr.length - decoder.pos) throw new RangeError("The message is cut short.");
  return decoding.readUint8Array(decoder, length);
}

function readSync(decoder: decoding.Decoder): Message {
  const step = decoding.readVarUint(decoder);
  const payload = new Uint8Array(readBytes(decoder));
  if (step === messageYjsSyncStep1) {
    Y.decodeStateVector(payload);
    return { type: "sync-request", stateVector: payload };
  }
  if (step !== messageYjsSyncStep2 && step !== messageYjsUpdate) throw new RangeError("There is no such sync step.");
  return { type: "update", update: payload, isCatchUp: step === messageYjsSyncStep2 };
}

function readPresence(decoder: decoding.Decoder): Message {
  const entries: PresenceEntry[] = [];
  for (let left = decoding.readVarUint(decoder); left > 0; left--) {
    const [clientId, clock] = [decoding.readVarUint(decoder), decoding.readVarUint(decoder)];
    entries.push({ clientId, clock, state: readBytes(decoder) });
  }
  return { type: "presence", entries };
}

/** Throws if the bytes are no message. A type that this release does not know is no error. */
export function readMessage(bytes: Uint8Array): Message {
  const decoder = decoding.createDecoder(bytes);
  const type = decoding.readVarUint(decoder);
  if (type === SYNC) return readSync(decoder);
  if (type === AWARENESS) return readPresence(decoding.createDecoder(readBytes(decoder)));
  return { type: type === QUERY_AWARENESS ? "presence-request" : "unknown" };
}

/** lib0's format, in Node's pool of buffers: its encoder would cost two allocations outside the heap for each message. */
function encode(fields: (number | Uint8Array)[]): Uint8Array {
  const room = fields.reduce<number>(
    (sum, field) => sum + MAX_NUMBER_BYTES + (typeof field === "number" ? 0 : field.length),
    0,
  );
  const bytes = Buffer.allocUnsafe(room);
  let end = 0;
  for (const field of fields) {
    let number = typeof field === "number" ? field : field.length;
    for (; number >= 128; number = Math.floor(number / 128)) bytes[end++] = 128 + (number % 128);
    bytes[end++] = number;
    if (typeof field === "number") continue;
    bytes.set(field, end);
    end += field.length;
  }
  return bytes.subarray(0, end);
}

export const syncRequest = (stateVector: Uint8Array): Uint8Array => encode([SYNC, messageYjsSyncStep1, stateVector]);
export const syncAnswer = (update: Uint8Array): Uint8Array => encode([SYNC, messageYjsSyncStep2, update]);
export const updateMessage = (update: Uint8Array): Uint8Array => encode([SYNC, messageYjsUpdate, update]);
export const savedMessage = (count: number): Uint8Array => encode([SAVED, count]);
/** An empty text says that the trouble is over. */
export const troubleMessage = (text: string): Uint8Array => encode([TROUBLE, Buffer.from(text)]);

export function closingMessage(reason: CloseReason): Uint8Array {
  const [code, params = {}] = CLOSE_DETAILS[reason];
  return encode([CLOSING, Buffer.from(JSON.stringify({ code, params }))]);
}

export function presenceMessage(entries: PresenceEntry[]): Uint8Array {
  const fields: (number | Uint8Array)[] = [entries.length];
  for (const { clientId, clock, state } of entries) fields.push(clientId, clock, state);
  return encode([AWARENESS, encode(fields)]);
}
