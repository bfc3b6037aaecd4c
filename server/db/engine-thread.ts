// PGlite computes and syncs on the thread that calls it. A server gives it another, so that no query delays an edit on
// its way to a classmate. This is the server's side, and thread-main.ts the other.
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import type { PGlite, QueryOptions, Results, Transaction } from "@electric-sql/pglite";
import type { Log } from "../runtime/log.ts";
import { EngineDownError } from "./outage.ts";
import { errorOf, type Reply, type Request, type Settings } from "./thread-protocol.ts";

export type RemoteEngine = Pick<PGlite, "query" | "transaction" | "close">;

/** Compiles only the parts of PostgreSQL that run, and only once. To optimise them takes more memory than the data does. */
export const LEAN_WASM = [
  "--wasm-lazy-validation",
  "--wasm-lazy-compilation",
  "--no-wasm-dynamic-tiering",
  "--no-wasm-tier-up",
];

/** If the thread ends by itself, every query fails, those that wait too, and `died` resolves to the reason. */
export async function startEngineThread(
  file: URL,
  settings: Settings,
  log: Log,
): Promise<RemoteEngine & { died: Promise<Error> }> {
  for (const flag of LEAN_WASM) setFlagsFromString(flag);
  const thread = new Worker(file);
  const waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  let [requests, transactions] = [0, 0];
  let ending: Error | undefined;

  thread.on("message", (reply: Reply) => {
    if ("level" in reply) return log[reply.level]({ error: reply.failure && errorOf(reply.failure) }, reply.text);
    const caller = waiting.get(reply.id);
    waiting.delete(reply.id);
    if ("failure" in reply) caller?.reject(errorOf(reply.failure));
    else caller?.resolve(reply.value);
  });

  function refuseAll(reason: Error): void {
    ending ??= reason;
    for (const { reject } of waiting.values()) reject(ending);
    waiting.clear();
  }

  const died = new Promise<Error>((resolve) => {
    let thrown: unknown;
    thread.on("error", (error) => (thrown = error));
    // Only now are its files closed, so that another thread may open them.
    thread.on("exit", (code) => {
      if (ending) return;
      const reason = new EngineDownError(`its thread ended with ${thrown ? String(thrown) : `code ${code}`}`);
      refuseAll(reason);
      resolve(thrown instanceof Error ? thrown : reason);
    });
  });

  const ask = (request: Request): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (ending) throw ending;
      thread.postMessage({ id: ++requests, ...request });
      waiting.set(requests, { resolve, reject });
    });

  async function end(): Promise<void> {
    refuseAll(new Error("The embedded database is closed."));
    await thread.terminate();
  }

  const queryIn =
    (transaction?: number) =>
    <Row>(text: string, params?: unknown[], { rowMode, parsers = {} }: QueryOptions = {}) =>
      ask({ type: "query", transaction, text, params, rowMode, unparsed: Object.keys(parsers) }) as Promise<
        Results<Row>
      >;

  await ask({ type: "start", ...settings }).catch(async (error) => {
    await end();
    throw error;
  });
  return {
    died,
    query: queryIn(),
    async transaction(work) {
      const transaction = ++transactions;
      let isOpen = true;
      // A late query would begin a transaction that nobody ends.
      const query: Transaction["query"] = (...args) =>
        isOpen ? queryIn(transaction)(...args) : Promise.reject(new Error("The transaction has ended."));
      const finish = (type: "commit" | "rollback"): Promise<unknown> => {
        isOpen = false;
        return ask({ type, transaction });
      };
      // Drizzle calls nothing else on a transaction.
      const result = await work({ query } as Transaction).catch(async (error) => {
        await finish("rollback");
        throw error;
      });
      await finish("commit");
      return result;
    },
    close: async () => void (await ask({ type: "close" }).finally(end)),
  };
}
