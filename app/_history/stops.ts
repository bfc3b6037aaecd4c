import type { ReplayStep } from "@stackroom/document";

export type Mark = { kind: "right" | "wrong" | "unjudged" | "version" | "named"; label: string };

/**
 * A place on the slider: an edit, an `event` such as a check or a version, or with neither the present. `step` is the
 * edit, or the last one before the event.
 */
export type Stop<Event = unknown> = {
  key: string;
  at: number;
  author: string | null;
  step?: ReplayStep;
  event?: Event;
  mark?: Mark;
};

export type EventStop<Event> = { key: string; at: number; event: Event; mark: Mark };

export const NOW = "now";

/** In the order of time. A version that is taken before a deletion has the deletion's time, so events go first. */
export function stopsOf<Event>(steps: ReplayStep[], events: EventStop<Event>[]): Stop<Event>[] {
  const edits = steps.map((step) => ({ key: `step ${step.index}`, at: step.at, author: step.author, step }));
  const stops: Stop<Event>[] = [...events.map((each) => ({ ...each, author: null })), ...edits];
  stops.sort((a, b) => a.at - b.at);
  for (const [i, stop] of stops.entries()) stop.step ??= stops[i - 1]?.step;
  return [...stops, { key: NOW, at: stops.at(-1)?.at ?? 0, author: null }];
}

/** The stop with a key, or else the present. */
export function indexOf(stops: Stop[], key: string | undefined): number {
  const index = stops.findIndex((stop) => stop.key === key);
  return index < 0 ? stops.length - 1 : index;
}
