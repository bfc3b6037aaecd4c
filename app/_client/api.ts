import {
  createTRPCClient,
  createWSClient,
  httpLink,
  isTRPCClientError,
  splitLink,
  wsLink,
  type TRPCLink,
} from "@trpc/client";
import { observable } from "@trpc/server/observable";
import type { ApiErrorDetail } from "../../server/trpc/errors.ts";
import type { AppRouter } from "../../server/trpc/router.ts";
import { Refusal } from "./worker-queue.ts";

/** A socket for each subscription, since a socket keeps the cookie that it opened with, and people sign in and out. */
const liveLink: TRPCLink<AppRouter> = (runtime) => (call) =>
  observable((observer) => {
    const client = createWSClient({
      url: `${location.origin.replace(/^http/, "ws")}/api/live`,
      // Spread out, since a whole hall loses its server at once.
      retryDelayMs: (attempt) => Math.min(attempt, 4) * 400 + Math.random() * 400,
      // The server speaks every 12 s.
      keepAlive: { enabled: true, intervalMs: 15_000, pongTimeoutMs: 10_000 },
    });
    const subscription = wsLink<AppRouter>({ client })(runtime)(call).subscribe(observer);
    return () => {
      subscription.unsubscribe();
      void client.close();
    };
  });

/** Queries go by POST: a grammar does not fit in an address. */
export const api = createTRPCClient<AppRouter>({
  links: [
    splitLink({
      condition: ({ type }) => type === "subscription",
      true: liveLink,
      false: httpLink({ url: "/api/trpc", methodOverride: "POST" }),
    }),
  ],
});

/** The HTTP status with which the server refused a call; undefined if the call never got an answer. */
export function statusOf(error: unknown): number | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.httpStatus : undefined;
}

/** Whether asking again would get the same refusal. */
export const isRefusal = (error: unknown): boolean => [400, 401, 403, 404].includes(statusOf(error) ?? 0);

/** The code with which the server or one of this browser's workers refused; undefined if neither answered. */
export function refusalOf(error: unknown): ApiErrorDetail | undefined {
  if (error instanceof Refusal) return error.detail;
  return isTRPCClientError<AppRouter>(error) ? error.data?.detail : undefined;
}

/** What to tell the person whose call failed. */
export function messageOf(error: unknown): string {
  if (isTRPCClientError(error) && statusOf(error) === undefined) return "The server cannot be reached just now.";
  if (isTRPCClientError<AppRouter>(error) && error.data?.sentence) return error.data.sentence;
  return error instanceof Error ? error.message : String(error);
}
