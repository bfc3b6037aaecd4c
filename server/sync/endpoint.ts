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
import { ACCESS_TOPIC, type AccessChange, type AccessNews, type Scope } from "./access-news.ts";
import { Connection, hangUp } from "./connection.ts";
import { LocalNews, sessionsTopic, type News } from "./news.ts";
import { Peers } from "./peers.ts";
import type { CloseReason } from "./protocol.ts";
import type { Room, RoomServices } from "./room.ts";
import { Rooms } from "./rooms.ts";
import { isStale, nothingMissed, Tickets, type Ticket, type Verdict } from "./tickets.ts";
import { UpdateWriter, type WriterStats } from "./update-writer.ts";

export type SyncRequest = {
  req: IncomingMessage;
  socket: Duplex;
  head: Buffer;
  id: string;
  params: URLSearchParams;
  identify(): Promise<User | null>;
};

type Admission = Verdict & Required<Pick<Verdict, "role">> & { room: Room };

/** A stock client names no format, and is let in. A page that knows no marks of deletion would show deleted states. */
function isOutdated(params: URLSearchParams, { headers }: SyncRequest["req"]): boolean {
  // A script that has a cookie sends an origin too.
  const isPage = !!headers.origin && !!headers["user-agent"]?.startsWith("Mozilla/");
  const format = params.get("format");
  return format !== null && (!(Number(format) >= FORMAT_VERSION) || (isPage && !params.has("marks")));
}

export class SyncEndpoint {
  readonly rooms: Rooms;
  readonly news: News;
  readonly #services: RoomServices;
  readonly #tickets: Tickets;
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.syncMessageBytes });
  readonly #unsubscribe: () => void;

  constructor(db: Database, log: Log, timing = TIMING, news: News = new LocalNews()) {
    this.news = news;
    this.#tickets = new Tickets(db);
    const pace = news.isShared ? { ...timing, betweenCommitsMs: 0 } : timing;
    const writer = new UpdateWriter(db, log, pace, (trouble) => {
      for (const { seat } of this.#tickets.all) seat?.connection.report(trouble);
    });
    const peers = new Peers(news, timing.peerBeatMs, {
      doubt: () => {
        this.rooms.doubt();
        this.#tickets.doubt();
      },
      gone: (process) => this.rooms.forget(process),
      beat: () => {
        this.rooms.beat();
        void this.#tickets.settleDoubts();
      },
    });
    this.#services = { db, log, timing, news, peers, writer };
    this.rooms = new Rooms(this.#services);
    this.#unsubscribe = news.subscribe<AccessNews>(ACCESS_TOPIC, (change) => this.#hear(change));
  }

  get stats(): WriterStats & { rooms: number; connections: number } {
    return { rooms: this.rooms.size, connections: this.#sockets.clients.size, ...this.#services.writer.stats };
  }

  async upgrade({ req, socket, head, id, params, identify }: SyncRequest): Promise<void> {
    const { log, timing, writer } = this.#services;
    const ticket: Ticket = { id, token: params.get("token") ?? "", identify, missed: nothingMissed() };
    const isBusy = this.#tickets.all.size >= LIMITS.connections;
    if (!isBusy) this.#tickets.all.add(ticket);
    socket.once("close", () => this.#tickets.all.delete(ticket));
    let admission: Admission | CloseReason;
    do {
      ticket.missed = nothingMissed();
      admission = isBusy ? "busy" : await this.#admit(ticket, isOutdated(params, req));
    } while (isStale(ticket));
    this.#sockets.handleUpgrade(req, socket, head, (webSocket) => {
      // ws closes the socket itself, with the right code, after a broken frame or one past the limit.
      webSocket.on("error", (error) => log.debug({ error }, "A socket failed"));
      if (typeof admission === "string") return hangUp(webSocket, admission);
      const { room, ...who } = admission;
      if (room.closing) return hangUp(webSocket, "restarting");
      if (room.isCrowded) return hangUp(webSocket, "crowded");
      const [wantsAcks, wantsTrouble] = [params.get("acks") === "1", params.get("trouble") === "1"];
      const connection = new Connection(webSocket, {
        ...who,
        wire: socket,
        wantsAcks,
        wantsTrouble,
        heartbeatMs: timing.heartbeatMs,
      });
      ticket.seat = { room, connection };
      room.join(connection);
      if (writer.trouble) connection.report(writer.trouble);
    });
  }

  async #admit(ticket: Ticket, isOld: boolean): Promise<Admission | CloseReason> {
    try {
      const { role, ...who } = await this.#tickets.judge(ticket);
      if (!role) return "forbidden";
      if (isOld) return "outdated";
      return { room: await this.rooms.open(ticket.id), role, ...who };
    } catch (error) {
      this.#services.log.error({ error, workspace: ticket.id }, "A workspace could not be opened");
      return "failed";
    }
  }

  /**
   * Call it after a change of access. Every process hangs up on each connection that would not be let in as it was,
   * and this resolves when this one has.
   */
  async recheck(scope: Scope): Promise<void> {
    if ("userId" in scope) this.news.publish(sessionsTopic(scope.userId), null);
    this.#tell({ type: "recheck", scope });
    await this.#tickets.recheck(scope);
  }

  /** Credits what a person's open connections do from now on to their new name or account, in every process. */
  replaceUser(userId: string, { id, name }: User): void {
    this.#tell({ type: "replace", userId, user: { id, name } });
    this.#tickets.replaceUser(userId, { id, name });
  }

  /** Hangs up on everyone, and resolves when all their edits are committed. */
  async close(): Promise<void> {
    this.#unsubscribe();
    this.#services.peers.close();
    await this.rooms.close();
    for (const socket of this.#sockets.clients) socket.terminate();
  }

  #tell(change: AccessChange): void {
    this.news.publish(ACCESS_TOPIC, { ...change, from: this.#services.peers.self } satisfies AccessNews);
  }

  #hear(change: AccessNews): void {
    if (change.from === this.#services.peers.self) return;
    if (change.type === "recheck") void this.#tickets.recheck(change.scope);
    else if (change.type === "replace") this.#tickets.replaceUser(change.userId, change.user);
    else void this.rooms.discardHere(change.workspaceId);
  }
}
