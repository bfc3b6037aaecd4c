// The door to /sync/ID. It decides before it completes the handshake, so that no message arrives unattended, and it
// refuses after, because a y-websocket client heeds a close code but not an HTTP status.
import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { FORMAT_VERSION } from "@stackroom/document";
import { WebSocketServer } from "ws";
import type { Database } from "../db/database.ts";
import { LIMITS, TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { accessTo, type Role } from "../workspaces/access.ts";
import { Connection, hangUp } from "./connection.ts";
import type { CloseReason } from "./protocol.ts";
import type { Room, RoomServices } from "./room.ts";
import { Rooms } from "./rooms.ts";
import { UpdateWriter } from "./update-writer.ts";

export type SyncRequest = { req: IncomingMessage; socket: Duplex; head: Buffer; id: string; params: URLSearchParams };

export class SyncEndpoint {
  readonly rooms: Rooms;
  readonly #services: RoomServices;
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.syncMessageBytes });

  constructor(db: Database, log: Log, timing = TIMING) {
    this.#services = { db, log, timing, writer: new UpdateWriter(db, log, timing) };
    this.rooms = new Rooms(this.#services);
  }

  async upgrade({ req, socket, head, id, params }: SyncRequest): Promise<void> {
    const { log, timing } = this.#services;
    const admission = await this.#admit(id, params);
    this.#sockets.handleUpgrade(req, socket, head, (webSocket) => {
      // ws closes the socket itself, with the right code, after a broken frame or one past the limit.
      webSocket.on("error", (error) => log.debug({ error }, "A socket failed"));
      if (typeof admission === "string") return hangUp(webSocket, admission);
      const { room, role } = admission;
      if (room.closing) return hangUp(webSocket, "restarting");
      const wantsAcks = params.get("acks") === "1";
      room.join(new Connection(webSocket, { role, wantsAcks, heartbeatMs: timing.heartbeatMs }));
    });
  }

  async #admit(id: string, params: URLSearchParams): Promise<{ room: Room; role: Role } | CloseReason> {
    try {
      const access = await accessTo(this.#services.db, id, { token: params.get("token") ?? "" });
      if (!access) return "forbidden";
      // A stock client names no format, and is let in.
      if (!(Number(params.get("format") ?? FORMAT_VERSION) >= FORMAT_VERSION)) return "outdated";
      return { room: await this.rooms.open(id), role: access.role };
    } catch (error) {
      this.#services.log.error({ error, workspace: id }, "A workspace could not be opened");
      return "failed";
    }
  }

  /** Hangs up on everyone, and resolves when all their edits are committed. */
  async close(): Promise<void> {
    await this.rooms.close();
    for (const socket of this.#sockets.clients) socket.terminate();
  }
}
