// better-auth turns a failed query into an error of its own, such as "Failed to create user", and only logs the cause.
import { AsyncLocalStorage } from "node:async_hooks";
import { outageOf } from "../db/outage.ts";

const calls = new AsyncLocalStorage<{ outage?: unknown }>();

/** For better-auth's logger. */
export function noteOutage(logged: unknown[]): void {
  const call = calls.getStore();
  if (call) call.outage ??= logged.find(outageOf);
}

/** If `work` fails because of the database's state, throws the database's own error. */
export function revealingOutage<Result>(work: () => Promise<Result>): Promise<Result> {
  const call: { outage?: unknown } = {};
  return calls.run(call, work).catch((error) => Promise.reject(call.outage ?? error));
}
