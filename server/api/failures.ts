// What becomes of a failed call, whichever handler made it.
import { getTRPCErrorShape, type TRPCError } from "@trpc/server";
import { ThrottledError } from "../accounts/throttle.ts";
import type { Log } from "../runtime/log.ts";
import { appRouter } from "../trpc/router.ts";

export type Failure = { error: TRPCError; path?: string };

/** By the router's own formatter. */
export function shapeOf({ error, path }: Failure): object {
  const { _config: config } = appRouter._def;
  return getTRPCErrorShape({ config, error, path, type: "unknown", input: undefined, ctx: undefined });
}

export function retryAfter(errors: TRPCError[]): Record<string, string> {
  if (errors.some(({ code }) => code === "SERVICE_UNAVAILABLE")) return { "retry-after": "5" };
  const refusal = errors.find(({ code }) => code === "TOO_MANY_REQUESTS");
  return refusal ? { "retry-after": String(refusal.cause instanceof ThrottledError ? refusal.cause.seconds : 1) } : {};
}

export function logFailure(log: Log, { error, path }: Failure): void {
  if (error.code === "INTERNAL_SERVER_ERROR") log.error({ error: error.cause ?? error, path }, "A procedure failed");
  if (error.code === "SERVICE_UNAVAILABLE")
    log.warn({ error: error.cause, path }, "The database could not serve a call");
}
