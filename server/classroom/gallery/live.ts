import { InputError } from "@stackroom/automata";
import type { Lesson } from "../changes.ts";

/** `what` follows "to": "pair students". */
export function requireLive({ status }: Lesson, what: string): void {
  if (status !== "live") throw new InputError(`The lesson must be live to ${what}.`);
}

/** What puts one exercise on every student's screen. A presented sheet would cover it. */
export const everyoneOn = (itemId: string): Partial<Lesson> => ({ pacedTo: itemId, presenting: null, poll: null });
