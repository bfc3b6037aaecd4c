// The subscriptions, over a WebSocket. Pages use it because a browser opens at most six HTTP/1.1 connections to a host,
// and an event stream holds one for as long as its tab is open.
import { once } from "node:events";
import { ServerResponse, type IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { callTRPCProcedure, initTRPC, TRPCError } from "@trpc/server";
import { getWSConnectionHandler } from "@trpc/server/adapters/ws";
import { WebSocketServer } from "ws";
import { LIMITS, TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import type { Context } from "../trpc/base.ts";
import { appRouter } from "../trpc/router.ts";
import { sessionOf } from "./caller.ts";
import { TOO_MANY_PAGES } from "./endpoint.ts";
import { logFailure } from "./failures.ts";
import { STREAMS } from "./procedures.ts";
import type { Quota } from "./quota.ts";

type Services = { streams: Quota; log: Log; contextOf(req: IncomingMessage, res: ServerResponse): Context };
type SocketContext = Services & { req: IncomingMessage };

const { errorFormatter } = appRouter._def._config;
const t = initTRPC
  .context<SocketContext>()
  .create({ isDev: false, errorFormatter: (failure) => errorFormatter({ ...failure, ctx: undefined }) });

/** Each subscription is judged as a request of its own would be, however long the socket has been open. */
async function* relay(
  socket: SocketContext,
  path: string,
  input: unknown,
  signal: AbortSignal,
): AsyncGenerator<unknown, void> {
  const { req, streams } = socket;
  const holder = sessionOf(req) ?? `${req.socket.remoteAddress} ${req.socket.remotePort}`;
  if (!streams.acquire(holder, 1)) throw new TRPCError({ code: "TOO_MANY_REQUESTS", message: TOO_MANY_PAGES });
  try {
    const views = await callTRPCProcedure({
      router: appRouter,
      type: "subscription",
      path,
      getRawInput: async () => input,
      // A subscription sets no cookie, so nobody reads this response.
      ctx: socket.contextOf(req, new ServerResponse(req)),
      signal,
      batchIndex: 0,
    });
    for await (const view of views as AsyncIterable<unknown>) {
      yield view;
      // The adapter would queue every state for a reader who is behind.
      if (req.socket.writableNeedDrain) await once(req.socket, "drain", { signal });
    }
  } finally {
    streams.release(holder, 1);
  }
}

/** Without queries and mutations, which would pass none of a request's limits here. */
const liveRouter = t.router(
  Object.fromEntries(
    STREAMS.map((path) => [
      path,
      t.procedure.input((input) => input).subscription(({ ctx, input, signal }) => relay(ctx, path, input, signal!)),
    ]),
  ),
);

export class LiveEndpoint {
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.liveMessageBytes });
  readonly #serve: ReturnType<typeof getWSConnectionHandler>;

  constructor(services: Services) {
    this.#serve = getWSConnectionHandler({
      wss: this.#sockets,
      router: liveRouter,
      createContext: ({ req }) => ({ ...services, req }),
      maxBatchSize: LIMITS.callsInBatch,
      keepAlive: { enabled: true, pingMs: TIMING.heartbeatMs, pongWaitMs: 1.5 * TIMING.heartbeatMs },
      // A failure without a path is the socket's own, such as a broken frame.
      onError: (failure) => failure.path && logFailure(services.log, failure),
    });
  }

  upgrade(req: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.#sockets.handleUpgrade(req, socket, head, (client) => {
      // Every message gets an answer, and those of a sender who reads none would pile up.
      client.on("message", () => {
        if (!socket.writableNeedDrain || client.isPaused) return;
        client.pause();
        socket.once("drain", () => client.resume());
      });
      this.#serve(client, req);
    });
  }

  close(): void {
    for (const client of this.#sockets.clients) client.terminate();
  }
}
