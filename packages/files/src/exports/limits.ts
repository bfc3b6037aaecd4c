import { LimitError } from "@stackroom/automata";

const counted = (count: number): string => count.toLocaleString("en-US");

/** `what` is a sentence's subject ("A picture"), `units` a plural, and `advice` a whole sentence. */
export function requireAtMost(count: number, most: number, what: string, units: string, advice: string): void {
  if (count <= most) return;
  const message = `${what} holds at most ${counted(most)} ${units}, and this one needs ${counted(count)}. ${advice}`;
  throw new LimitError(message, most);
}
