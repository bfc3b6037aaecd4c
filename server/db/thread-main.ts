// The entry point of the embedded database's thread.
import { parentPort } from "node:worker_threads";
import type { Transaction } from "@electric-sql/pglite";
import { startEngine } from "./engine-start.ts";
import type { Engine } from "./engine.ts";
import { failureOf, type Query, type Reply, type Request } from "./thread-protocol.ts";

type Open = { tx: Transaction; end(commits: boolean): Promise<void> };

const tell = (reply: Reply): void => parentPort!.postMessage(reply);
const logAt = (level: "warn" | "error") => (first: unknown, text?: string) =>
  tell(
    text ? { level, text, failure: failureOf((first as { error: unknown }).error) } : { level, text: String(first) },
  );
const log = { warn: logAt("warn"), error: logAt("error") };

const ROLLBACK = Symbol();
const transactions = new Map<number, Promise<Open>>();
let engine: Engine;

const asItIs = (text: string): string => text;

function query(client: Pick<Transaction, "query">, { text, params, rowMode, unparsed }: Query): Promise<unknown> {
  const parsers = Object.fromEntries(unparsed.map((type) => [type, asItIs]));
  return client.query(text, params, { rowMode, parsers }).then(({ rows, affectedRows }) => ({ rows, affectedRows }));
}

/** Resolves when the transaction has its turn. It keeps it until `end` is called. */
function begin(): Promise<Open> {
  return new Promise((begun, failed) => {
    const ended: Promise<void> = engine
      .transaction<void>(
        (tx) =>
          new Promise((commit, rollBack) =>
            begun({ tx, end: (commits) => (commits ? commit() : rollBack(ROLLBACK), ended) }),
          ),
      )
      .catch((error) => {
        if (error !== ROLLBACK) throw error;
      });
    ended.catch(failed);
  });
}

function opened(transaction: number): Promise<Open> {
  if (!transactions.has(transaction)) transactions.set(transaction, begin());
  return transactions.get(transaction)!;
}

async function answer(request: Request & { id: number }): Promise<unknown> {
  switch (request.type) {
    case "start":
      return void (engine = await startEngine(request.dataDir, log, request.timing));
    case "query":
      return query(request.transaction === undefined ? engine : (await opened(request.transaction)).tx, request);
    case "commit":
    case "rollback": {
      const open = opened(request.transaction);
      transactions.delete(request.transaction);
      return (await open).end(request.type === "commit");
    }
    case "close":
      return engine.close();
  }
}

process.on("unhandledRejection", (error) => log.error({ error }, "A promise failed unheeded"));
parentPort!.on("message", (request: Request & { id: number }) => {
  const { id } = request;
  answer(request)
    .then((value) => tell({ id, value }))
    .catch((error) => tell({ id, failure: failureOf(error) }));
});
