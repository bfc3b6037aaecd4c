import { useQuery, type QueryKey, type UseQueryOptions, type UseQueryResult } from "@tanstack/react-query";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import type { AppRouter } from "../../server/trpc/router.ts";
import { useAction } from "../_account/action.ts";
import { api } from "../_client/api.ts";
import { queryClient } from "../_client/queries.ts";

/** The queries that an instructor's change may alter. Their keys share a prefix, so that they are reloaded together. */
export const teaching = createTRPCOptionsProxy<AppRouter, { keyPrefix: true }>({
  client: api,
  queryClient,
  keyPrefix: "teaching",
});

/** Loads one of `teaching`'s queries. Nothing is kept for a later visit, when it would be old. */
export const useLoaded = <Loaded, Failure = Error, Data = Loaded, Key extends QueryKey = QueryKey>(
  options: UseQueryOptions<Loaded, Failure, Data, Key>,
): UseQueryResult<Data, Failure> => useQuery({ ...options, gcTime: 0 });

/** Gives a function that makes a change, says so if it fails, and reloads what the page shows. */
export const useChange = (): ReturnType<typeof useAction> => useAction(teaching.pathKey());

/** Reloads what the page shows, for a form that reports its own failure. */
export const reload = (): Promise<void> => queryClient().invalidateQueries(teaching.pathFilter());
