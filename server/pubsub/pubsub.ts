/**
 * Publish and subscribe. A message is JSON and nothing waits for its delivery, so that a broker between several
 * servers can carry it as well as this process can.
 */
export interface PubSub {
  /** Whether other processes may be listening. */
  readonly isShared: boolean;
  /** False while the broker is away. */
  readonly isConnected: boolean;
  /** This process's own listeners hear it at once, and only once, whether or not the broker is there. */
  publish(topic: string, message: unknown): void;
  /** Returns the way to stop listening. To a topic that `hasOwnChannel`, it holds only once it is `subscribed`. */
  subscribe<Message>(topic: string, listener: (message: Message) => void): () => void;
  /**
   * Resolves when all that is published to a subscribed topic from then on is either heard or reported as a gap. Await it
   * before reading from the database what the messages keep current. It never rejects, and waits for no absent broker.
   */
  subscribed(topic: string): Promise<void>;
  /** Called when messages may have been missed, so that the listener catches up from the database. */
  onGap(listener: () => void): () => void;
}

/** A room's and a class's messages go only to the servers that follow it. The rest are few, and go to all. */
export const hasOwnChannel = (topic: string): boolean => /^(sync\/rooms|class|attendance)\//.test(topic);

/** Published to when a person's sessions or rights have changed. */
export const sessionsTopic = (userId: string): string => `sessions/${userId}`;

export class LocalPubSub implements PubSub {
  readonly isShared = false;
  readonly isConnected = true;
  readonly #listeners = new Map<string, Set<(message: never) => void>>();

  publish(topic: string, message: unknown): void {
    for (const listener of this.#listeners.get(topic) ?? []) listener(message as never);
  }

  subscribe<Message>(topic: string, listener: (message: Message) => void): () => void {
    const listeners = this.#listeners.get(topic) ?? new Set();
    this.#listeners.set(topic, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(topic);
    };
  }

  async subscribed(): Promise<void> {}

  /** Whether anyone listens. */
  has(topic: string): boolean {
    return this.#listeners.has(topic);
  }

  onGap(): () => void {
    return () => {};
  }
}
