// A browser compiles a function when it is first called, which makes a first key or drag three times as slow as the next.

/** Does on scratch data what a person is about to do. It pauses often, so that nobody has to wait for it. */
export type Rehearsal = () => Generator<unknown>;

const begun = new Set<Rehearsal>();

/** Runs a rehearsal while the page is idle, once in the page's life. */
export function rehearse(rehearsal: Rehearsal): void {
  if (begun.has(rehearsal) || !("requestIdleCallback" in globalThis)) return;
  begun.add(rehearsal);
  const steps = rehearsal();
  const next = (): void => void requestIdleCallback(() => steps.next().done || next());
  next();
}
