import { setTimeout as sleep } from "node:timers/promises";
import { sessionsTopic, type PubSub } from "../pubsub/pubsub.ts";
import type { Feed, Feeds } from "./feed.ts";
import { CLASSROOM } from "./limits.ts";

export type Watch<View> = {
  classId: string;
  userId: string;
  studentId?: string;
  /** Null when there is no longer anything that this page may see. */
  view(feed: Feed): Promise<View | null>;
  /** Asked again whenever the person's sessions or rights change. */
  isAllowed(): Promise<boolean>;
  /** What the stream ends with when the page loses its right to it. */
  refusal(): Error;
  /** Aborted when the connection closes, as all do when the server stops. */
  signal: AbortSignal;
};

/**
 * A page's state: at once, and again whenever it differs. A slow reader skips states instead of queueing them.
 * The stream ends when the connection closes or the page loses its right to it.
 */
export function stream<View extends object>(
  feeds: Feeds,
  pubsub: PubSub,
  watch: Watch<View>,
): AsyncIterable<View & { now: number }, void> {
  const generator = states(feeds, pubsub, watch);
  const next = generator.next.bind(generator);
  // tRPC asks for a state before it has sent the last, and heeds the answer only after that, if ever. A failure
  // meanwhile would be an unhandled rejection, which ends the process.
  generator.next = () => {
    const state = next();
    state.catch(() => {});
    return state;
  };
  return generator;
}

async function* states<View extends object>(
  feeds: Feeds,
  pubsub: PubSub,
  { classId, userId, studentId, view, isAllowed, refusal, signal }: Watch<View>,
): AsyncGenerator<View & { now: number }, void> {
  let [isDue, needsRecheck, sent] = [false, false, ""];
  let resume = (): void => {};
  const wake = (): void => {
    isDue = true;
    resume();
  };
  const { feed, leave } = feeds.listen(classId, { studentId, wake });
  const recheck = (): void => {
    needsRecheck = true;
    wake();
  };
  const subscriptions = [pubsub.subscribe(sessionsTopic(userId), recheck), pubsub.onGap(recheck)];
  const clock = studentId ? undefined : setInterval(wake, CLASSROOM.idleCheckMs);
  // A generator that is stuck at a `yield` would never reach its `finally`.
  const end = (): void => {
    clearInterval(clock);
    for (const unsubscribe of subscriptions) unsubscribe();
    leave();
    wake();
  };
  signal.addEventListener("abort", end);
  try {
    while (!signal.aborted) {
      if (!isDue) await new Promise<void>((resolve) => (resume = resolve));
      const mustAsk = needsRecheck;
      isDue = needsRecheck = false;
      if (signal.aborted) return;
      if (mustAsk && !(await isAllowed())) throw refusal();
      let state = await view(feed);
      if (!state && !sent) {
        // The page may have come sooner than another server's event about its student or its lesson.
        feed.forget();
        state = await view(feed);
      }
      if (!state) throw refusal();
      const json = JSON.stringify(state);
      if (json === sent) continue;
      sent = json;
      yield { ...state, now: Date.now() };
      await sleep(json.length / CLASSROOM.streamCharactersPerMs, undefined, { ref: false });
    }
  } finally {
    signal.removeEventListener("abort", end);
    end();
  }
}
