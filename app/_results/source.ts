// What a sheet means to this person just now, with what they have typed and the sheet does not hold.
import { seal, unseal, type Outdated } from "./outdated.ts";

/** Why a source has no model. */
export type Obstacle = {
  /** What to do about it, without a full stop: "Write a rule first". */
  remedy: string;
  /** The same, where a tool has nothing else to show: "Write a rule to begin." */
  hint: string;
};

export type Source<Model> =
  | ({ status: "empty" } & Obstacle)
  /** `label` goes above whatever is still shown of `last`. `text` is what was typed, if that was a text. */
  | ({ status: "invalid"; last: Outdated<Model> | null; label: string; text?: string } & Obstacle)
  /** An edit has not been read yet. */
  | { status: "reading"; last: Outdated<Model> }
  /** `caveat` says that this person has a draft in a view that they have left, which the model lacks. */
  | { status: "ready"; model: Model; caveat?: string };

export function invalid<Model>(last: Model | null, about: Obstacle & { label: string; text?: string }): Source<Model> {
  return { status: "invalid", last: last === null ? null : seal(last), ...about };
}

export const reading = <Model>(last: Model): Source<Model> => ({ status: "reading", last: seal(last) });

/** The model, only if it is the current one. */
export const modelOf = <Model>(source: Source<Model>): Model | undefined =>
  source.status === "ready" ? source.model : undefined;

/** What keeps a source from having a current model until someone does something. */
export const obstacleOf = (source: Source<unknown>): Obstacle | null =>
  source.status === "empty" || source.status === "invalid" ? source : null;

/** What to tell someone who asked for a current model, when the source has none. */
export const remedyFor = (source: Source<unknown>): string =>
  `${obstacleOf(source)?.remedy ?? "Try again in a moment"}.`;

/** What to show in place of a tool, if there is not even an earlier model for it to work on. */
export const hintOf = (source: Source<unknown>): string | null =>
  source.status === "empty" || (source.status === "invalid" && !source.last) ? source.hint : null;

/** For a result that should go, rather than stay with a label, while its source has an error. */
export const withoutLast = <Model>(source: Source<Model>): Source<Model> =>
  source.status === "invalid" ? { ...source, last: null } : source;

/** Holds a source back while something else that its result depends on is still being worked out. */
export const whileWaiting = <Model>(source: Source<Model>, isWaiting: boolean): Source<Model> =>
  isWaiting && source.status === "ready" ? reading(source.model) : source;

export function mapSource<From, To>(source: Source<From>, map: (model: From) => To): Source<To> {
  if (source.status === "empty") return source;
  if (source.status === "ready") return { ...source, model: map(source.model) };
  if (source.status === "reading") return reading(map(unseal(source.last)));
  return { ...source, last: source.last && seal(map(unseal(source.last))) };
}

/** Ready only when both are. */
export function bothSources<A, B>(a: Source<A>, b: Source<B>): Source<[A, B]> {
  if (a.status === "empty") return a;
  if (b.status === "empty") return b;
  if (a.status === "invalid") return { ...a, last: null };
  if (b.status === "invalid") return { ...b, last: null };
  if (a.status === "ready" && b.status === "ready") return { status: "ready", model: [a.model, b.model] };
  return reading([a.status === "ready" ? a.model : unseal(a.last), b.status === "ready" ? b.model : unseal(b.last)]);
}
