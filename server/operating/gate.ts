// What stands before the API: the operator's addresses, and the bounds on what requests may hold at one time.
import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { LimitError } from "@stackroom/automata";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { BusyError, poolFor, type ComputePool } from "../compute/pool.ts";
import type { Workers } from "../compute/workers.ts";
import type { Config } from "../config.ts";
import { senderAddress } from "../http/addresses.ts";
import { LIMITS } from "../limits.ts";
import { digest } from "../runtime/tokens.ts";
import { Allowance } from "./allowance.ts";
import { callerOf, sessionOf } from "./caller.ts";
import type { Metrics } from "./metrics.ts";
import { isReadByWorker, isStream, proceduresIn, TRPC } from "./procedures.ts";
import type { CheckReadiness } from "./readiness.ts";
import { Transit } from "./transit.ts";

type Services = { config: Config; workers: Workers; metrics: Metrics; readiness: CheckReadiness };

export const TOO_MANY_PAGES = "Too many pages are open. Close some, and reload.";

const queryOf = ({ url = "" }: IncomingMessage): URLSearchParams => new URLSearchParams(/\?.*/.exec(url)?.[0]);

function send(res: ServerResponse, status: number, body: object | string, headers = {}): void {
  res.writeHead(status, { "content-type": "application/json", "cache-control": "no-store", ...headers });
  res.end(typeof body === "string" ? body : JSON.stringify(body));
}

/** In the shape of tRPC's errors, so that its clients show the message. */
function refuse(res: ServerResponse, error: LimitError | BusyError): void {
  const isBusy = error instanceof BusyError;
  const [code, httpStatus] = isBusy ? (["TOO_MANY_REQUESTS", 429] as const) : (["PAYLOAD_TOO_LARGE", 413] as const);
  const shape = { message: error.message, code: TRPC_ERROR_CODES_BY_KEY[code], data: { code, httpStatus } };
  send(res, httpStatus, { error: shape }, isBusy ? { "retry-after": "1" } : {});
}

export class Gate {
  readonly bytes = new Allowance(LIMITS.bytesInTransit, LIMITS.bytesInTransit / 2);
  readonly streams = new Allowance(LIMITS.streams, LIMITS.streamsBySession);
  readonly #services: Services;
  readonly #transits = new WeakMap<IncomingMessage, Transit>();

  constructor(services: Services) {
    this.#services = services;
  }

  /** True if it has answered the request. An API request that it lets pass has its text in `req.body`. */
  async answers(req: IncomingMessage, res: ServerResponse, path: string): Promise<boolean> {
    if (path.startsWith(TRPC)) return this.#refuses(req, res, proceduresIn(path));
    if (path === "/api/metrics") await this.#sendMetrics(req, res);
    else if (path === "/api/ready") {
      const readiness = await this.#services.readiness(queryOf(req).getAll("exclude"));
      send(res, readiness.status === "ready" ? 200 : 503, readiness);
    }
    return res.headersSent;
  }

  poolOf(req: IncomingMessage): ComputePool {
    return poolFor(this.#services.workers, callerOf(req, this.#addressOf(req)), this.#transits.get(req));
  }

  #addressOf(req: IncomingMessage): string {
    return senderAddress(req, this.#services.config.PROXIES);
  }

  async #refuses(req: IncomingMessage, res: ServerResponse, names: string[]): Promise<boolean> {
    const transit = new Transit(req, res, this.bytes, this.#addressOf(req));
    this.#transits.set(req, transit);
    try {
      this.#holdStreams(req, res, names.filter(isStream).length);
      if (req.method !== "POST") return false;
      const isBatch = queryOf(req).get("batch") === "1";
      const body = await transit.receive(!isBatch && names.length === 1 && isReadByWorker(names[0]!));
      // Windows editors put a byte order mark before the JSON in a file.
      Object.assign(req, { body: body.replace(/^\uFEFF/, "") });
      return false;
    } catch (error) {
      if (error instanceof LimitError || error instanceof BusyError) refuse(res, error);
      else if (!req.destroyed) throw error;
      return true;
    }
  }

  #holdStreams(req: IncomingMessage, res: ServerResponse, count: number): void {
    // Without a session a stream ends at once.
    const session = sessionOf(req);
    if (count === 0 || !session) return;
    if (!this.streams.take(session, count)) throw new BusyError(TOO_MANY_PAGES);
    res.once("close", () => this.streams.giveBack(session, count));
  }

  async #sendMetrics({ headers }: IncomingMessage, res: ServerResponse): Promise<void> {
    const { config, metrics } = this.#services;
    if (!config.METRICS_TOKEN) return send(res, 404, { error: { message: "Set METRICS_TOKEN to turn metrics on." } });
    const digestOf = (text = ""): Buffer => Buffer.from(digest(text));
    if (!timingSafeEqual(digestOf(headers.authorization), digestOf(`Bearer ${config.METRICS_TOKEN}`))) {
      const message = 'Send the header "Authorization: Bearer METRICS_TOKEN".';
      return send(res, 401, { error: { message } }, { "www-authenticate": "Bearer" });
    }
    send(res, 200, await metrics.registry.metrics(), { "content-type": metrics.registry.contentType });
  }
}
