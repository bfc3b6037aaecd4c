import { setTimeout as sleep } from "node:timers/promises";
import { patchBetween } from "@stackroom/operations";
import { sessionsTopic, type PubSub } from "../pubsub/pubsub.ts";
import type { Feed, Feeds } from "./feed.ts";
import type { Listener } from "./lesson-state.ts";
import { CLASSROOM } from "./limits.ts";
import type { Followed } from "./views.ts";

export type Watch<View> = {
  classId: string;
  userId: string;
  studentId?: string;
  /** Null when there is no longer anything that this page may see. */
  view(feed: Feed, listener: Listener): Promise<View | null>;
  /** Asked again whenever the person's sessions or rights change. */
  isAllowed(): Promise<boolean>;
  /** What the stream ends with when the page loses its right to it. */
  refusal(): Error;
  /** Aborted when the connection closes, as all do when the server stops. */
  signal: AbortSignal;
};

/** What to send for a state, if it is news, and how long to rest afterwards. */
type Encode<View, Message> = (state: View) => { message: Message; restMs: number } | null;

/**
 * A page's state: at once, and again whenever it differs. A slow reader skips states instead of queueing them.
 * The stream ends when the connection closes or the page loses its right to it.
 */
export function stream<View extends object>(
  feeds: Feeds,
  pubsub: PubSub,
  watch: Watch<View>,
): AsyncIterable<View & { now: number }, void> {
  let sent = "";
  const encode: Encode<View, View & { now: number }> = (state) => {
    const json = JSON.stringify(state);
    if (json === sent) return null;
    sent = json;
    return { message: { ...state, now: Date.now() }, restMs: json.length / CLASSROOM.streamCharactersPerMs };
  };
  return heeded(messages(feeds, pubsub, watch, encode));
}

/** As `stream`, but only the first message is whole, and each later one is its difference from the state before. */
export function differences<View extends object>(
  feeds: Feeds,
  pubsub: PubSub,
  watch: Watch<View>,
): AsyncIterable<Followed<View>, void> {
  let sent: View | undefined;
  const encode: Encode<View, Followed<View>> = (view) => {
    const [now, patch] = [Date.now(), sent && patchBetween(sent, view)];
    sent = view;
    if (patch === null) return null;
    return { message: patch ? { now, patch } : { now, view }, restMs: watch.studentId ? 0 : CLASSROOM.dashboardRestMs };
  };
  return heeded(messages(feeds, pubsub, watch, encode));
}

function heeded<Message>(generator: AsyncGenerator<Message, void>): AsyncGenerator<Message, void> {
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

async function* messages<View extends object, Message>(
  feeds: Feeds,
  pubsub: PubSub,
  { classId, userId, studentId, view, isAllowed, refusal, signal }: Watch<View>,
  encode: Encode<View, Message>,
): AsyncGenerator<Message, void> {
  let [isDue, needsRecheck, isFirst] = [true, false, true];
  let resume = (): void => {};
  const wake = (): void => {
    isDue = true;
    resume();
  };
  const listener = { studentId, wake };
  const { feed, leave } = feeds.listen(classId, listener);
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
    await feed.catchUp();
    while (!signal.aborted) {
      if (!isDue) await new Promise<void>((resolve) => (resume = resolve));
      const mustAsk = needsRecheck;
      isDue = needsRecheck = false;
      if (signal.aborted) return;
      if (mustAsk && !(await isAllowed())) throw refusal();
      let state = await view(feed, listener);
      if (!state && isFirst) {
        // The page may have come sooner than another server's event about its lesson.
        feed.forget();
        state = await view(feed, listener);
      }
      if (signal.aborted) return;
      if (!state) throw refusal();
      isFirst = false;
      const news = encode(state);
      if (!news) continue;
      yield news.message;
      if (news.restMs > 0) await sleep(news.restMs, undefined, { ref: false });
    }
  } finally {
    signal.removeEventListener("abort", end);
    end();
  }
}
