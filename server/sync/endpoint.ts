// The door to /sync/ID. It decides before it completes the handshake, so that no message arrives unattended, and it
// refuses after, because a y-websocket client heeds a close code but not an HTTP status.
import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { FORMAT_VERSION } from "@stackroom/document";
import { WebSocketServer } from "ws";
import type { User } from "../accounts/auth.ts";
import type { Database } from "../db/database.ts";
import { LIMITS, TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { accessTo, type Role } from "../workspaces/access.ts";
import { Connection, hangUp } from "./connection.ts";
import { LocalNews, sessionsTopic, type News } from "./news.ts";
import type { CloseReason } from "./protocol.ts";
import type { Room, RoomServices } from "./room.ts";
import { Rooms } from "./rooms.ts";
import { UpdateWriter } from "./update-writer.ts";

export type SyncRequest = {
  req: IncomingMessage;
  socket: Duplex;
  head: Buffer;
  id: string;
  params: URLSearchParams;
  identify(): Promise<User | null>;
};

/** What a socket showed at the door, kept so that it can be judged again. `isStale`: access changed meanwhile. */
type Ticket = Pick<SyncRequest, "id" | "identify"> & { token: string; isStale: boolean; connection?: Connection };
type Admission = { room: Room; role: Role; user: User | null };

export class SyncEndpoint {
  readonly rooms: Rooms;
  readonly news: News = new LocalNews();
  readonly #services: RoomServices;
  readonly #tickets = new Set<Ticket>();
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.syncMessageBytes });

  constructor(db: Database, log: Log, timing = TIMING) {
    this.#services = { db, log, timing, news: this.news, writer: new UpdateWriter(db, log, timing) };
    this.rooms = new Rooms(this.#services);
  }

  async upgrade({ req, socket, head, id, params, identify }: SyncRequest): Promise<void> {
    const { log, timing } = this.#services;
    const ticket: Ticket = { id, token: params.get("token") ?? "", identify, isStale: false };
    this.#tickets.add(ticket);
    socket.once("close", () => this.#tickets.delete(ticket));
    let admission: Admission | CloseReason;
    do {
      ticket.isStale = false;
      admission = await this.#admit(ticket, params);
    } while (ticket.isStale);
    this.#sockets.handleUpgrade(req, socket, head, (webSocket) => {
      // ws closes the socket itself, with the right code, after a broken frame or one past the limit.
      webSocket.on("error", (error) => log.debug({ error }, "A socket failed"));
      if (typeof admission === "string") return hangUp(webSocket, admission);
      const { room, role, user } = admission;
      if (room.closing) return hangUp(webSocket, "restarting");
      const wantsAcks = params.get("acks") === "1";
      ticket.connection = new Connection(webSocket, { role, user, wantsAcks, heartbeatMs: timing.heartbeatMs });
      room.join(ticket.connection);
    });
  }

  async #judge({ id, token, identify }: Ticket): Promise<{ role?: Role; user: User | null }> {
    const user = await identify();
    const access = await accessTo(this.#services.db, id, { token, user });
    return { role: access?.role, user: user && { id: user.id, name: user.name } };
  }

  async #admit(ticket: Ticket, params: URLSearchParams): Promise<Admission | CloseReason> {
    try {
      const { role, user } = await this.#judge(ticket);
      if (!role) return "forbidden";
      // A stock client names no format, and is let in.
      if (!(Number(params.get("format") ?? FORMAT_VERSION) >= FORMAT_VERSION)) return "outdated";
      return { room: await this.rooms.open(ticket.id), role, user };
    } catch (error) {
      this.#services.log.error({ error, workspace: ticket.id }, "A workspace could not be opened");
      return "failed";
    }
  }

  /** Call it after a change of access. It hangs up on each connection that would not be let in as it was. */
  async recheck(scope: { workspaceId: string } | { userId: string }): Promise<void> {
    if ("userId" in scope) this.news.publish(sessionsTopic(scope.userId), null);
    const concerns = ({ id, connection }: Ticket): boolean =>
      "workspaceId" in scope ? id === scope.workspaceId : !connection || connection.user?.id === scope.userId;
    const recheckOne = async (ticket: Ticket): Promise<void> => {
      const { connection } = ticket;
      if (!connection) return void (ticket.isStale = true);
      const now = await this.#judge(ticket).catch(() => null);
      if (!now) connection.close("failed");
      else if (now.role !== connection.role || now.user?.id !== connection.user?.id) connection.close("forbidden");
    };
    await Promise.all([...this.#tickets].filter(concerns).map(recheckOne));
  }

  /** Credits what a person's open connections do from now on to their new name or account. */
  replaceUser(userId: string, { id, name }: User): void {
    for (const { connection } of this.#tickets) if (connection?.user?.id === userId) connection.user = { id, name };
  }

  /** Hangs up on everyone, and resolves when all their edits are committed. */
  async close(): Promise<void> {
    await this.rooms.close();
    for (const socket of this.#sockets.clients) socket.terminate();
  }
}
