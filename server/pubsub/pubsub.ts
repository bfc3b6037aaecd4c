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
  /** Returns the way to stop listening. */
  subscribe<Message>(topic: string, listener: (message: Message) => void): () => void;
  /** Called when messages may have been missed, so that the listener catches up from the database. */
  onGap(listener: () => void): () => void;
}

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

  onGap(): () => void {
    return () => {};
  }
}
