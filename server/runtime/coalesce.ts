/** Runs a job one at a time. A caller gets a run that starts after its call, and shares it with the others who wait. */
export function coalesce(job: () => Promise<void>): () => Promise<void> {
  let last: Promise<unknown> = Promise.resolve();
  let next: Promise<void> | undefined;
  return () => {
    if (next) return next;
    next = last.then(() => {
      next = undefined;
      return job();
    });
    last = Promise.allSettled([next]);
    return next;
  };
}
