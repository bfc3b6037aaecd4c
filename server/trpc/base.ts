import { InputError, LimitError } from "@stackroom/automata";
import { initTRPC, TRPCError } from "@trpc/server";
import { BusyError, type ComputePool } from "../compute/pool.ts";
import type { Database } from "../db/database.ts";
import { LIMITS, megabytes } from "../limits.ts";

export type Context = {
  db: Database;
  pool: ComputePool;
  /** The address at which the caller reached the server. */
  origin: string;
  /** The address at which others on this machine's network reach it, if they can. */
  lanOrigin(): string | null;
};

function messageOf({ code, cause, message }: TRPCError): string {
  if (code === "INTERNAL_SERVER_ERROR") return "Something went wrong on the server. Its log says what.";
  if (code === "BAD_REQUEST" && cause instanceof SyntaxError) return `The request is not valid JSON: ${message}.`;
  if (code === "UNSUPPORTED_MEDIA_TYPE") return 'Send JSON, with the header "Content-Type: application/json".';
  if (code === "PAYLOAD_TOO_LARGE" && !cause) {
    return `The request is past the limit of ${megabytes(LIMITS.requestBytes)}. Split it into several calls.`;
  }
  return message;
}

const t = initTRPC.context<Context>().create({
  // In development tRPC would send stack traces.
  isDev: false,
  errorFormatter: ({ shape, error }) => ({ ...shape, message: messageOf(error) }),
});

const REFUSALS = [
  [InputError, "BAD_REQUEST"],
  [LimitError, "PAYLOAD_TOO_LARGE"],
  [BusyError, "TOO_MANY_REQUESTS"],
] as const;

export const router = t.router;

/** Open to anyone. Services throw their own errors, and each gets its HTTP status here. */
export const publicProcedure = t.procedure.use(async ({ next, signal }) => {
  const result = await next();
  if (result.ok) return result;
  if (signal?.aborted) throw new TRPCError({ code: "CLIENT_CLOSED_REQUEST" });
  const { cause } = result.error;
  const code = REFUSALS.find(([kind]) => cause instanceof kind)?.[1];
  if (code) throw new TRPCError({ code, cause });
  return result;
});
