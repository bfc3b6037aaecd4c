import type { IncomingMessage, ServerResponse } from "node:http";
import { nodeHTTPRequestHandler } from "@trpc/server/adapters/node-http";
import { LIMITS } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import type { Context } from "../trpc/base.ts";
import { appRouter } from "../trpc/router.ts";
import { logFailure, retryAfter } from "./failures.ts";
import { TRPC, type Target } from "./procedures.ts";
import { textOf } from "./request-body.ts";

/** Only a POST has its `body` read. */
export type ApiRequest = {
  req: IncomingMessage;
  res: ServerResponse;
  target: Target;
  body?: Buffer;
  context: Context;
  log: Log;
};

/** Answers through tRPC's own adapter. */
export function handleTrpc({ req, res, target, body, context, log }: ApiRequest): Promise<void> {
  return nodeHTTPRequestHandler({
    req: body ? Object.assign(req, { body: textOf(body) }) : req,
    res,
    path: target.path.slice(TRPC.length),
    router: appRouter,
    createContext: () => context,
    allowMethodOverride: true,
    maxBodySize: LIMITS.requestBytes,
    maxBatchSize: LIMITS.callsInBatch,
    responseMeta: ({ errors }) => ({ headers: new Headers({ "cache-control": "no-store", ...retryAfter(errors) }) }),
    onError: (failure) => logFailure(log, failure),
  });
}
