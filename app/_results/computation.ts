// A result and how fresh it is. Only a current one gives its value; `result.tsx` alone shows an outdated one.
import { useDeferredValue, useMemo } from "react";
import { seal, unseal, type Outdated } from "./outdated.ts";
import type { Source } from "./source.ts";

/** Work that is under way. It cannot be cancelled while its text is still being read. */
export type Progress = { cancel?: () => void };

export type Computation<Value> =
  /** Nothing is asked. */
  | { status: "idle" }
  | { status: "pending"; progress: Progress }
  | { status: "current"; value: Value }
  /** A newer value is on its way, or the source has an error, which `label` tells, or both. */
  | { status: "outdated"; last: Outdated<Value>; progress: Progress | null; label: string | null }
  /** `retry` is missing where trying again would end alike. Without `error`, this person cancelled it. */
  | { status: "failed"; error: Error | null; retry?: () => void; label: string | null };

export const IDLE: Computation<never> = { status: "idle" };

export const valueOf = <Value>(computation: Computation<Value>): Value | undefined =>
  computation.status === "current" ? computation.value : undefined;

export const errorOf = (computation: Computation<unknown>): Error | null =>
  computation.status === "failed" ? computation.error : null;

/** A source's model as a result, for a view that draws it as it is. */
export function resultOf<Model>(source: Source<Model>): Computation<Model> {
  if (source.status === "ready") return { status: "current", value: source.model };
  if (source.status === "reading") return { status: "outdated", last: source.last, progress: {}, label: null };
  if (source.status === "empty" || !source.last) return IDLE;
  return { status: "outdated", last: source.last, progress: null, label: source.label };
}

/** A value that someone asked for once, and that nothing renews. It is current while the source has the model that it is about. */
export function askedOf<Model, Value>(
  source: Source<Model>,
  value: Value,
  isAbout: (model: Model) => boolean,
): Computation<Value> {
  if (source.status === "ready" && isAbout(source.model)) return { status: "current", value };
  return { status: "outdated", last: seal(value), progress: null, label: null };
}

/** For a value that must not stand at all once it is outdated. */
export function currentOnly<Value>(computation: Computation<Value>): Computation<Value> {
  if (computation.status !== "outdated") return computation;
  return computation.progress ? { status: "pending", progress: computation.progress } : IDLE;
}

export function mapComputation<From, To>(computation: Computation<From>, map: (value: From) => To): Computation<To> {
  if (computation.status === "current") return { status: "current", value: map(computation.value) };
  if (computation.status === "outdated") return { ...computation, last: seal(map(unseal(computation.last))) };
  return computation;
}

/** `main` with a detail that may be absent, such as a chosen branch. It is outdated while the detail is renewed. */
export function withDetail<Main, Detail>(
  main: Computation<Main>,
  detail: Computation<Detail>,
): Computation<[Main, Detail | undefined]> {
  const known = detail.status === "outdated" ? unseal(detail.last) : valueOf(detail);
  const joined = mapComputation(main, (value): [Main, Detail | undefined] => [value, known]);
  if (joined.status !== "current" || (detail.status !== "outdated" && detail.status !== "pending")) return joined;
  return { status: "outdated", last: seal(joined.value), progress: detail.progress, label: null };
}

/** For a value that is costly to draw. A new one is drawn in slices, between keys; until then the old one is outdated. */
export function useDeferredComputation<Value>(computation: Computation<Value>): Computation<Value> {
  const latest = computation.status === "outdated" ? unseal(computation.last) : valueOf(computation);
  const drawn = useDeferredValue(latest);
  return useMemo((): Computation<Value> => {
    if (drawn === latest || latest === undefined) return computation;
    if (drawn === undefined) return { status: "pending", progress: {} };
    const label = computation.status === "outdated" ? computation.label : null;
    return { status: "outdated", last: seal(drawn), progress: {}, label };
  }, [computation, drawn, latest]);
}
