import type { IncomingMessage, ServerResponse } from "node:http";
import type { TRPCError } from "@trpc/server";
import { nodeHTTPRequestHandler } from "@trpc/server/adapters/node-http";
import { ThrottledError } from "../accounts/throttle.ts";
import { LIMITS } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import type { Context } from "./base.ts";
import { appRouter } from "./router.ts";

type Call = { req: IncomingMessage; res: ServerResponse; path: string; context: Context; log: Log };

function retryAfter(errors: TRPCError[]): Record<string, string> {
  if (errors.some(({ code }) => code === "SERVICE_UNAVAILABLE")) return { "retry-after": "5" };
  const refusal = errors.find(({ code }) => code === "TOO_MANY_REQUESTS");
  return refusal ? { "retry-after": String(refusal.cause instanceof ThrottledError ? refusal.cause.seconds : 1) } : {};
}

export function logFailure(log: Log, { error, path }: { error: TRPCError; path?: string }): void {
  if (error.code === "INTERNAL_SERVER_ERROR") log.error({ error: error.cause ?? error, path }, "A procedure failed");
  if (error.code === "SERVICE_UNAVAILABLE")
    log.warn({ error: error.cause, path }, "The database could not serve a call");
}

/** Answers a request for the procedure at `path`. */
export function handleTrpc({ req, res, path, context, log }: Call): Promise<void> {
  // `curl -d` calls its body a form. A browser's POST always has an Origin, and must say JSON itself: that is what
  // keeps another site's forms and scripts out.
  if (req.headers.origin === undefined) req.headers["content-type"] = "application/json";
  return nodeHTTPRequestHandler({
    req,
    res,
    path,
    router: appRouter,
    createContext: () => context,
    allowMethodOverride: true,
    maxBodySize: LIMITS.requestBytes,
    maxBatchSize: LIMITS.callsInBatch,
    responseMeta: ({ errors }) => ({
      headers: new Headers({
        "cache-control": "no-store",
        ...retryAfter(errors),
      }),
    }),
    onError: (failure) => logFailure(log, failure),
  });
}
