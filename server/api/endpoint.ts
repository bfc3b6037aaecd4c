// The API over HTTP: holds each request to the quotas, and then hands it to one of the two handlers.
import type { IncomingMessage, ServerResponse } from "node:http";
import { LimitError } from "@stackroom/automata";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { BusyError } from "../compute/pool.ts";
import type { Config } from "../config.ts";
import { senderAddress } from "../http/addresses.ts";
import { sendJson } from "../http/server.ts";
import { LIMITS } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import type { Context } from "../trpc/base.ts";
import { trpcErrorOf } from "../trpc/errors.ts";
import { sessionOf } from "./caller.ts";
import { handleCalls, takesCalls } from "./call-handler.ts";
import { retryAfter, shapeOf } from "./failures.ts";
import { isStream, proceduresIn, takesRawInput, type Target } from "./procedures.ts";
import { Quota } from "./quota.ts";
import { readBody, type Reserve } from "./request-body.ts";
import { handleTrpc } from "./trpc-handler.ts";

type Services = { config: Config; log: Log; contextOf(req: IncomingMessage, res: ServerResponse): Context };

export const TOO_MANY_PAGES = "Too many pages are open. Close some, and reload.";

function refuse(res: ServerResponse, cause: LimitError | BusyError): void {
  const error = trpcErrorOf(cause);
  sendJson(res, getHTTPStatusCodeFromError(error), { error: shapeOf({ error }) }, retryAfter([error]));
}

export class ApiEndpoint {
  /** Of large requests and results, by address. */
  readonly bytes = new Quota(LIMITS.bytesInTransit, LIMITS.bytesInTransit / 2);
  /** By session. */
  readonly streams = new Quota(LIMITS.streams, LIMITS.streamsBySession);
  readonly #services: Services;

  constructor(services: Services) {
    this.#services = services;
  }

  async handle(req: IncomingMessage, res: ServerResponse, path: string, query: URLSearchParams): Promise<void> {
    const target: Target = { path, query, names: proceduresIn(path), isBatch: query.get("batch") === "1" };
    const reserve = this.#reserveBytes(req, res);
    let body: Buffer | undefined;
    try {
      this.#reserveStreams(req, res, target.names.filter(isStream).length);
      if (req.method === "POST") body = await readBody(req, reserve, !takesRawInput(target));
    } catch (error) {
      if (error instanceof LimitError || error instanceof BusyError) return refuse(res, error);
      if (req.destroyed) return;
      throw error;
    }
    // `curl -d` calls its body a form. A browser's POST always has an Origin, and must say JSON itself: that is what
    // keeps another site's forms and scripts out.
    if (req.headers.origin === undefined) req.headers["content-type"] = "application/json";
    const { contextOf, log } = this.#services;
    const request = { req, res, target, body, context: contextOf(req, res), log };
    return takesCalls(req, target) ? handleCalls(request, reserve) : handleTrpc(request);
  }

  #reserveBytes(req: IncomingMessage, res: ServerResponse): Reserve {
    const address = senderAddress(req, this.#services.config.PROXIES);
    let held = 0;
    res.once("close", () => this.bytes.release(address, held));
    return (bytes) => {
      if (res.closed || !this.bytes.acquire(address, bytes))
        throw new BusyError("The server holds too many large requests. Try again in a moment.");
      held += bytes;
    };
  }

  #reserveStreams(req: IncomingMessage, res: ServerResponse, count: number): void {
    // Without a session a stream ends at once.
    const session = sessionOf(req);
    if (count === 0 || !session) return;
    if (!this.streams.acquire(session, count)) throw new BusyError(TOO_MANY_PAGES);
    res.once("close", () => this.streams.release(session, count));
  }
}
