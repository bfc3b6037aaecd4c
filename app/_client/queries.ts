// The server's procedures as options for TanStack Query, which caches and reloads them.
import { hashKey, MutationCache, QueryClient, type QueryKey, type UseQueryResult } from "@tanstack/react-query";
import type { TRPCClientErrorLike } from "@trpc/client";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import type { AppRouter } from "../../server/trpc/router.ts";
import { api } from "./api.ts";
import { spendClick } from "./submit.ts";

export type ApiError = TRPCClientErrorLike<AppRouter>;
export type ApiQuery<Data> = UseQueryResult<Data, ApiError>;

// "always": a laptop without a network still reaches a server on itself.
const defaultOptions = {
  queries: { networkMode: "always", retry: false },
  mutations: { networkMode: "always" },
} as const;

const newQueryClient = (): QueryClient =>
  new QueryClient({ defaultOptions, mutationCache: new MutationCache({ onMutate: spendClick }) });

let inBrowser: QueryClient | undefined;

/** The server renders everyone's pages, so it keeps no cache between them. */
export const queryClient = (): QueryClient =>
  typeof window === "undefined" ? newQueryClient() : (inBrowser ??= newQueryClient());

export const trpc = createTRPCOptionsProxy<AppRouter>({ client: api, queryClient });

/** For `queryKeyHashFn`: the query is another one when any of these changes, though its input is the same. */
export const alsoKeyedBy =
  (...values: unknown[]) =>
  (key: QueryKey): string =>
    hashKey([key, values]);
