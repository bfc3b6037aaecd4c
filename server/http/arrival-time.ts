// When a request arrived, as opposed to when a busy process got round to reading it.
import { performance } from "node:perf_hooks";

/** The most that a request is taken to have waited unread. */
const MAX_WAIT_MS = 5_000;

let busy = { idleTime: -1, since: 0 };

/**
 * Call it once a request has been read whole, since its sender can hold the end back. If the event loop has not been
 * idle since an earlier call, this request may have been waiting since then, and counts as having arrived then.
 */
export function arrivalTime(): number {
  const [now, { idleTime }] = [Date.now(), performance.nodeTiming];
  if (idleTime !== busy.idleTime) busy = { idleTime, since: now };
  return Math.max(busy.since, now - MAX_WAIT_MS);
}
