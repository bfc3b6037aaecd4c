export type Throttle = { run: (action: () => void) => void; flush: () => void };

/** Runs at most one action every `ms`, and always the latest. `flush` runs a waiting one now. */
export function throttle(ms: number): Throttle {
  let waiting: (() => void) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function flush(): void {
    const action = waiting;
    clearTimeout(timer);
    [waiting, timer] = [undefined, undefined];
    action?.();
  }
  return {
    flush,
    run(action) {
      waiting = action;
      timer ??= setTimeout(flush, ms);
    },
  };
}
