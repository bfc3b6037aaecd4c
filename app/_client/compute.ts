import type { Operations } from "@stackroom/operations";
import { hashKey, keepPreviousData, useQuery } from "@tanstack/react-query";
import { getUntypedClient } from "@trpc/client";
import { useState } from "react";
import { api, messageOf, statusOf } from "./api.ts";
import { computeLocally } from "./local-engine.ts";
import { Refusal } from "./worker-queue.ts";

/** A computed procedure, such as `grammar.convert`. */
export type Name = { [Group in keyof Operations]: `${Group}.${keyof Operations[Group] & string}` }[keyof Operations];
type Named<N> = N extends `${infer Group extends keyof Operations}.${infer Member}`
  ? Operations[Group][Member & keyof Operations[Group]]
  : never;
export type Input<N extends Name> = Named<N> extends (input: infer Given) => unknown ? Given : never;
export type Output<N extends Name> = Named<N> extends (input: never) => infer Answer ? Answer : never;

/** An output with the input that it answers. While a newer one is computed, a view must draw the two together. */
export type Answer<N extends Name, Given = Input<N>> = Output<N> & { input: Given };

export type Computation<Value> = {
  answer: Value | undefined;
  /** `answer`, if there is one, is to an earlier input. */
  busy: boolean;
  error: string | null;
  cancelled: boolean;
  cancel: () => void;
  /** Missing where trying again would end alike. */
  retry: (() => void) | undefined;
};

/** What is asked after every edit stays in this browser, so that a class's typing costs the server nothing. */
const AS_YOU_TYPE = /\.(analyze|findAmbiguity|words|test)$/;

/** Asks the server, or this browser's own engine if the server cannot answer. */
export async function compute<N extends Name>(name: N, input: Input<N>, signal?: AbortSignal): Promise<Output<N>> {
  if (!AS_YOU_TYPE.test(name)) {
    try {
      return (await getUntypedClient(api).query(name, input, { signal })) as Output<N>;
    } catch (error) {
      if (signal?.aborted || isRefusal(error)) throw error;
    }
  }
  return (await computeLocally({ name, input }, signal)) as Output<N>;
}

const isRefusal = (error: unknown): boolean => error instanceof Refusal || [400, 413].includes(statusOf(error) ?? 0);

/** Long enough that a burst of typing costs one computation. */
const SETTLE_MS = 120;

const hashes = new WeakMap<object, string>();

/** A grammar or a machine is large and outlives many renders, so it is hashed once. */
function hashOf(part: unknown): string {
  if (typeof part !== "object" || part === null) return hashKey([part]);
  return hashes.get(part) ?? hashes.set(part, hashKey([part])).get(part)!;
}

function keyOf(name: Name, input: unknown): string {
  const parts = Object.entries(input ?? {}).filter(([, part]) => part !== undefined);
  return [name, ...parts.map(([field, part]) => field + hashOf(part)).sort()].join();
}

/** Computes whenever the input changes; `null` computes nothing. */
export function useComputed<N extends Name, Given extends Input<N>>(
  name: N,
  input: Given | null,
): Computation<Answer<N, Given>> {
  const key = keyOf(name, input);
  const [cancelledKey, setCancelledKey] = useState<string | null>(null);
  const cancelled = cancelledKey === key;
  const wanted = input !== null && !cancelled;
  const query = useQuery({
    // Leaving a query's key aborts it, if nobody else waits for it.
    queryKey: [wanted ? key : null],
    enabled: wanted,
    async queryFn({ signal }) {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      signal.throwIfAborted();
      return Object.assign({ input: input! }, await compute(name, input!, signal));
    },
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: Infinity,
    gcTime: 30_000,
  });
  const failure = query.error && !query.isFetching ? query.error : null;
  return {
    answer: wanted ? (query.data as Answer<N, Given> | undefined) : undefined,
    busy: query.isFetching,
    error: cancelled ? "Cancelled." : failure && messageOf(failure),
    cancelled,
    cancel: () => setCancelledKey(key),
    retry: cancelled ? () => setCancelledKey(null) : isRefusal(failure) ? undefined : () => void query.refetch(),
  };
}
