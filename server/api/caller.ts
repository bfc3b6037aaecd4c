import type { IncomingMessage } from "node:http";
import type { Caller } from "../compute/fair-queue.ts";

/** Unverified, which spares a query: a made-up cookie gets a turn among its own address's turns, and no more. */
export const sessionOf = ({ headers }: IncomingMessage): string | undefined =>
  /\.session_token=([^;]+)/.exec(headers.cookie ?? "")?.[1];

/** At one address, the connections without a session together count as one session. */
export function callerOf(req: IncomingMessage, address: string): Caller {
  const session = sessionOf(req);
  return session ? [address, session] : [address, "", String(req.socket.remotePort)];
}
