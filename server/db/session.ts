// Queries and transactions on one PGlite. Its own `query` parses and plans a statement every time, and goes into
// PostgreSQL six times for it. Here a statement that has been seen before is prepared already, and goes in once.
import { Mutex, protocol, TransactionAbortedError, types } from "@electric-sql/pglite";
import type { PGlite, QueryOptions, Results, Transaction } from "@electric-sql/pglite";
import { readAnswer, writeBind, writeTexts, type Answer, type Value } from "./wire.ts";

const { serialize } = protocol;

/** A prepared statement takes some tens of kilobytes. A long one is a list of values, which seldom comes again. */
const [MOST_PREPARED, LONGEST_PREPARED] = [400, 4_000];
const PREPARABLE = /^[\s(]*(select|insert|update|delete|with|begin|commit)\b/i;
/** After one of these, a prepared statement's columns and parameters may have other types. */
const CHANGES_SCHEMA = /^(CREATE|ALTER|DROP|DO)$/;
const WRITES = /^(INSERT|UPDATE|DELETE|MERGE)$/;
const RUN = Buffer.concat([serialize.execute(), serialize.sync()]);
const TEXT_ARRAY = 1009;

const isText = (value: unknown): value is string | null => value === null || typeof value === "string";

type Statement = { name: string } & Pick<Answer, "parameterTypes" | "columns">;

export class Session {
  readonly #client: PGlite;
  readonly #turns = new Mutex();
  /** By text, the last used last. */
  readonly #prepared = new Map<string, Statement>();
  /** Prepared statements to drop, when the next one is prepared. */
  #forgotten: string[] = [];
  #names = 0;
  #schemaChanges = 0;

  constructor(client: PGlite) {
    this.#client = client;
  }

  query: PGlite["query"] = (...args) => this.#turns.runExclusive(() => this.#run(...args));

  /** `work` gets only `query`, which is all that Drizzle calls. */
  transaction: PGlite["transaction"] = (work) =>
    this.#turns.runExclusive(async () => {
      const [turns, schemaChanges] = [new Mutex(), this.#schemaChanges];
      let isOpen = true;
      const query: Transaction["query"] = async (...args) => {
        if (!isOpen) throw new Error("The transaction has ended.");
        return turns.runExclusive(() => this.#run(...args));
      };
      const end = (text: string): Promise<Results> => {
        isOpen = false;
        return turns.runExclusive(() => this.#run(text));
      };
      await this.#run("begin");
      try {
        const result = await work({ query } as Transaction);
        if ((await end("commit")).command === "ROLLBACK") throw new TransactionAbortedError();
        return result;
      } catch (error) {
        if (this.#schemaChanges !== schemaChanges) this.#forgetAll();
        if (isOpen) await end("rollback");
        throw error;
      }
    });

  close(): Promise<void> {
    return this.#turns.runExclusive(() => this.#client.close());
  }

  async #run<Row>(text: string, params: unknown[] = [], options?: QueryOptions): Promise<Results<Row>> {
    const { name, parameterTypes, columns } = this.#recall(text) ?? (await this.#prepare(text));
    const values = params.map((param, i) => this.#serialize(param, parameterTypes[i]!));
    const { rows, tag } = await this.#send([writeBind(name, values), RUN]);
    const words = tag.split(" ");
    const command = words[0]!;
    if (CHANGES_SCHEMA.test(command)) {
      this.#schemaChanges++;
      this.#forgetAll();
    }
    const parsers = columns.map(({ type }) => options?.parsers?.[type] ?? this.#client.parsers[type] ?? String);
    const parsed = rows.map((row) => row.map((value, i) => (value === null ? null : parsers[i]!(value))));
    const named = (row: unknown[]): object => Object.fromEntries(columns.map(({ name }, i) => [name, row[i]]));
    return {
      rows: (options?.rowMode === "array" ? parsed : parsed.map(named)) as Row[],
      fields: columns.map(({ name, type }) => ({ name, dataTypeID: type })),
      affectedRows: WRITES.test(command) ? Number(words.at(-1)) : 0,
      command,
    };
  }

  #serialize(param: unknown, type: number): Value {
    if (param === null || param === undefined) return null;
    if (type === types.BYTEA && param instanceof Uint8Array) return param;
    if (type === TEXT_ARRAY && Array.isArray(param) && param.every(isText)) return writeTexts(param);
    return (this.#client.serializers[type] ?? String)(param);
  }

  #recall(text: string): Statement | undefined {
    const statement = this.#prepared.get(text);
    if (statement && this.#prepared.delete(text)) this.#prepared.set(text, statement);
    return statement;
  }

  async #prepare(text: string): Promise<Statement> {
    const name = text.length <= LONGEST_PREPARED && PREPARABLE.test(text) ? `s${++this.#names}` : "";
    const { parameterTypes, columns } = await this.#send([
      ...this.#forgotten.splice(0).map((name) => serialize.close({ type: "S", name })),
      serialize.parse({ name, text }),
      serialize.describe({ type: "S", name }),
      serialize.sync(),
    ]);
    const statement = { name, parameterTypes, columns };
    if (name) this.#prepared.set(text, statement);
    if (this.#prepared.size > MOST_PREPARED) this.#forget(this.#prepared.keys().next().value!);
    return statement;
  }

  #forget(text: string): void {
    this.#forgotten.push(this.#prepared.get(text)!.name);
    this.#prepared.delete(text);
  }

  #forgetAll(): void {
    for (const text of this.#prepared.keys()) this.#forget(text);
  }

  /** PGlite's `syncToFs` is for a browser's storage. On a disk, PostgreSQL syncs as it commits. */
  async #send(parts: Uint8Array[]): Promise<Answer> {
    const chunks: Uint8Array[] = [];
    // Each is a view of PostgreSQL's own buffer.
    const onRawData = (bytes: Uint8Array): void => void chunks.push(Buffer.from(bytes));
    await this.#client.execProtocolRawStream(Buffer.concat(parts), { syncToFs: false, onRawData });
    return readAnswer(Buffer.concat(chunks));
  }
}
