import { createTRPCClient, httpLink, isTRPCClientError, splitLink } from "@trpc/client";
import type { AppRouter } from "../../server/trpc/router.ts";
import type { ClosedReason } from "../../server/workspaces/closed.ts";
import { liveLink } from "./live-link.ts";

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

/** Why the server refused a workspace, as far as this caller may know. */
export function closedReasonOf(error: unknown): ClosedReason | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.closed : undefined;
}

/** What to tell the person whose call failed. */
export function messageOf(error: unknown): string {
  if (isTRPCClientError(error) && statusOf(error) === undefined) return "The server cannot be reached just now.";
  if (isTRPCClientError<AppRouter>(error) && error.data?.sentence) return error.data.sentence;
  return error instanceof Error ? error.message : String(error);
}
