import { createTRPCClient, httpLink, httpSubscriptionLink, isTRPCClientError, splitLink } from "@trpc/client";
import type { AppRouter } from "../../server/trpc/router.ts";

/** Queries go by POST: a grammar does not fit in an address. */
export const api = createTRPCClient<AppRouter>({
  links: [
    splitLink({
      condition: ({ type }) => type === "subscription",
      true: httpSubscriptionLink({ url: "/api/trpc" }),
      false: httpLink({ url: "/api/trpc", methodOverride: "POST" }),
    }),
  ],
});

/** The HTTP status with which the server refused a call; undefined if the call never got an answer. */
export function statusOf(error: unknown): number | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.httpStatus : undefined;
}

export function messageOf(error: unknown): string {
  if (isTRPCClientError(error) && statusOf(error) === undefined) return "The server cannot be reached just now.";
  return error instanceof Error ? error.message : String(error);
}
