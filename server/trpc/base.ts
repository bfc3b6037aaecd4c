import { InputError, LimitError } from "@stackroom/automata";
import { validate } from "@stackroom/operations";
import { initTRPC, TRPCError } from "@trpc/server";
import { z } from "zod";
import { ThrottledError } from "../accounts/throttle.ts";
import type { Visitor } from "../accounts/visitor.ts";
import type { Feeds } from "../classroom/feed.ts";
import { BusyError, type ComputePool } from "../compute/pool.ts";
import type { Database } from "../db/database.ts";
import { LIMITS, megabytes, TIMING } from "../limits.ts";
import type { SyncEndpoint } from "../sync/endpoint.ts";
import { accessTo, permits, type Role } from "../workspaces/access.ts";

export type Context = {
  db: Database;
  pool: ComputePool;
  sync: SyncEndpoint;
  feeds: Feeds;
  visitor: Visitor;
  /** The network address that the request came from. */
  address: string;
  dataDir: string;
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
  // Pings keep a quiet stream open through proxies, and let a phone notice that its stream has died.
  sse: {
    ping: { enabled: true, intervalMs: TIMING.heartbeatMs },
    client: { reconnectAfterInactivityMs: 2.5 * TIMING.heartbeatMs },
  },
  errorFormatter: ({ shape, error }) => ({ ...shape, message: messageOf(error) }),
});

const REFUSALS = [
  [InputError, "BAD_REQUEST"],
  [LimitError, "PAYLOAD_TOO_LARGE"],
  [BusyError, "TOO_MANY_REQUESTS"],
  [ThrottledError, "TOO_MANY_REQUESTS"],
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

/** An input parser whose errors say where and why. */
export function checked<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>, z.input<Schema>> {
  return z.unknown().transform((input) => validate(schema, input)) as never;
}

/** For anyone with a session, a guest too. */
export const userProcedure = publicProcedure.use(async ({ ctx, next }) => {
  const user = await ctx.visitor.user();
  if (!user) throw new TRPCError({ code: "UNAUTHORIZED", message: "Sign in first." });
  return next({ ctx: { user } });
});

/** Guards whatever starts a workspace, a class or an exercise. */
export const asCreator = t.middleware(async ({ ctx, next }) => {
  if (await ctx.visitor.canCreate()) return next();
  throw new TRPCError({ code: "UNAUTHORIZED", message: "On this server you need an account for that. Sign in first." });
});

export const noSuchWorkspace = (): TRPCError =>
  new TRPCError({
    code: "NOT_FOUND",
    message: "This link opens no workspace. Check that it is complete, sign in, or ask for a new link.",
  });

/** For those who have at least this role in the workspace `id`, as a member or by `token`. */
// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- tRPC derives its types from this.
export const workspaceProcedure = (leastRole: Role) =>
  publicProcedure
    .input(checked(z.object({ id: z.string(), token: z.string().optional() })))
    .use(async ({ ctx, input: { id, token }, next }) => {
      const user = await ctx.visitor.user();
      const access = await accessTo(ctx.db, id, { token, user });
      if (!access) throw noSuchWorkspace();
      if (permits(access.role, leastRole)) return next({ ctx: { access, user } });
      throw new TRPCError({ code: "FORBIDDEN", message: `Only an ${leastRole} of this workspace can do that.` });
    });
