// The code that a failed call carries beside its message, as `error.data.detail`.
import { InputError, LimitError, type ErrorDetail } from "@stackroom/automata";
import type { TRPCError } from "@trpc/server";
import { ThrottledError } from "../accounts/throttle.ts";
import { outageOf } from "../db/outage.ts";
import { LIMITS } from "../limits.ts";
import { ClosedError, type ClosedReason } from "../workspaces/closed.ts";

const GENERAL_CODES = {
  UNAUTHORIZED: "sign-in-needed",
  FORBIDDEN: "forbidden",
  NOT_FOUND: "not-found",
  TOO_MANY_REQUESTS: "busy",
  INTERNAL_SERVER_ERROR: "failed",
} as const;

type GeneralCode = (typeof GENERAL_CODES)[keyof typeof GENERAL_CODES];

export type ApiErrorDetail =
  | ErrorDetail
  | { code: "workspace-closed"; params: { reason: ClosedReason } }
  | { code: "throttled"; params: { seconds: number } }
  | { code: GeneralCode | "disk-full" | "database-away"; params: Record<string, never> };

export function apiDetailOf({ code, cause }: Pick<TRPCError, "code" | "cause">): ApiErrorDetail {
  if (cause instanceof InputError || cause instanceof LimitError) return cause.detail;
  if (cause instanceof ClosedError) return { code: "workspace-closed", params: { reason: cause.reason } };
  if (cause instanceof ThrottledError) return { code: "throttled", params: { seconds: cause.seconds } };
  if (code === "PAYLOAD_TOO_LARGE") return { code: "past-limit", params: { limit: LIMITS.requestBytes } };
  if (code === "SERVICE_UNAVAILABLE")
    return { code: outageOf(cause) === "full" ? "disk-full" : "database-away", params: {} };
  // What is left are tRPC's own refusals of a request that it cannot read.
  return { code: (GENERAL_CODES as Record<string, GeneralCode>)[code] ?? "bad-input", params: {} };
}
