// Whether any server has a dashboard of a class open. Each one says so now and then, so that a dead one's word runs out.
import type { PubSub } from "../pubsub/pubsub.ts";
import { classTopic } from "./changes.ts";
import { CLASSROOM } from "./limits.ts";

const topicOf = (classId: string): string => `${classTopic(classId)}/onlookers`;

/** For as long as a dashboard is open. Returns the way to stop. */
export function lookOn(pubsub: PubSub, classId: string): () => void {
  const tell = (): void => pubsub.publish(topicOf(classId), null);
  const clock = setInterval(tell, CLASSROOM.rollCallMs);
  tell();
  return () => clearInterval(clock);
}

export class Onlookers {
  readonly #subscriptions: (() => void)[];
  #heardAt = performance.now();

  constructor(pubsub: PubSub, classId: string) {
    const hear = (): void => void (this.#heardAt = performance.now());
    this.#subscriptions = [pubsub.subscribe(topicOf(classId), hear), pubsub.onGap(hear)];
  }

  /** True, too, until there has been time to hear of any. */
  get mayBeThere(): boolean {
    return performance.now() - this.#heardAt < 2 * CLASSROOM.rollCallMs;
  }

  close(): void {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
  }
}
