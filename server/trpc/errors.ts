// What a failed call tells its caller: a status, a message, and beside that a code, as `error.data.detail`.
import { InputError, LimitError, type ErrorDetail } from "@stackroom/automata";
import { getTRPCErrorFromUnknown, TRPCError } from "@trpc/server";
import { ThrottledError } from "../accounts/throttle.ts";
import { BusyError } from "../compute/pool.ts";
import { outageOf } from "../db/outage.ts";
import { LIMITS, megabytes } from "../limits.ts";
import { ClosedError, type ClosedReason } from "../workspaces/closed.ts";

const REFUSALS = [
  [InputError, "BAD_REQUEST"],
  [LimitError, "PAYLOAD_TOO_LARGE"],
  [BusyError, "TOO_MANY_REQUESTS"],
  [ThrottledError, "TOO_MANY_REQUESTS"],
] as const;

const OUTAGES = {
  full: "The server’s disk is full, so this could not be done. Nothing that you have written is lost. Try again once whoever runs the server has made room.",
  away: "The server cannot reach its database just now. Nothing that you have written is lost. Try again in a moment.",
};

/** Gives a service's own error its HTTP status. */
export function trpcErrorOf(thrown: unknown): TRPCError {
  const error = getTRPCErrorFromUnknown(thrown);
  const { cause } = error;
  const code = REFUSALS.find(([kind]) => cause instanceof kind)?.[1];
  if (code) return new TRPCError({ code, cause });
  const outage = error.code === "INTERNAL_SERVER_ERROR" && outageOf(cause);
  return outage ? new TRPCError({ code: "SERVICE_UNAVAILABLE", message: OUTAGES[outage], cause }) : error;
}

export function messageOf({ code, cause, message }: TRPCError): string {
  if (code === "INTERNAL_SERVER_ERROR") return "Something went wrong on the server. Its log says what.";
  if (code === "BAD_REQUEST" && cause instanceof SyntaxError) return `The request is not valid JSON: ${message}.`;
  if (code === "UNSUPPORTED_MEDIA_TYPE") return 'Send JSON, with the header "Content-Type: application/json".';
  if (code === "PAYLOAD_TOO_LARGE" && !cause) {
    return `The request is past the limit of ${megabytes(LIMITS.requestBytes)}. Split it into several calls.`;
  }
  return message;
}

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

export function apiDetailOf({ code, cause }: TRPCError): ApiErrorDetail {
  if (cause instanceof InputError || cause instanceof LimitError) return cause.detail;
  if (cause instanceof ClosedError) return { code: "workspace-closed", params: { reason: cause.reason } };
  if (cause instanceof ThrottledError) return { code: "throttled", params: { seconds: cause.seconds } };
  if (code === "PAYLOAD_TOO_LARGE") return { code: "past-limit", params: { limit: LIMITS.requestBytes } };
  if (code === "SERVICE_UNAVAILABLE")
    return { code: outageOf(cause) === "full" ? "disk-full" : "database-away", params: {} };
  // What is left are tRPC's own refusals of a request that it cannot read.
  return { code: (GENERAL_CODES as Record<string, GeneralCode>)[code] ?? "bad-input", params: {} };
}
