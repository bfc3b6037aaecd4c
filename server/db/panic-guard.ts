// When PostgreSQL cannot write its log it panics, and counts on being started afresh. PGlite swallows the abort and
// calls into the wreck again, which may spin for ever or write half-changed pages. This makes a panic final. Like
// durable-fs.ts it reaches into Emscripten's internals, and test/durability tries it on a full disk.
import { closeSync } from "node:fs";

/** How PGlite's build leaves the main loop after an ordinary error in a query. */
const QUERY_FAILED = 100;

type Emscripten = {
  FS: { streams: ({ nfd?: number } | null)[] };
  _PostgresMainLoopOnce(): void;
  _PostgresMainLongJmp(): void;
  _PostgresSendReadyForQueryIfNecessary(): void;
  stackRestore(): void;
};

/** Closes the files of an instance that will never run again, without letting it write to them. */
export function closeFiles(module: unknown): void {
  const { streams } = (module as Emscripten).FS;
  for (const nfd of new Set(streams.splice(0).map((stream) => stream?.nfd))) if (nfd !== undefined) closeSync(nfd);
}

/** After a panic, this and every later query fails with the error that `onPanic` gives. */
export function guardAgainstPanic(module: unknown, onPanic: () => Error): void {
  const postgres = module as Emscripten;
  for (const entry of ["_PostgresMainLoopOnce", "_PostgresMainLongJmp"] as const) {
    const run = postgres[entry];
    postgres[entry] = () => {
      try {
        run();
      } catch (thrown) {
        if ((thrown as { status?: number }).status === QUERY_FAILED) throw thrown;
        const error = onPanic();
        const refuse = (): never => {
          throw error;
        };
        // PGlite calls the last two as it catches, and so they carry the error out.
        postgres._PostgresMainLoopOnce =
          postgres.stackRestore =
          postgres._PostgresSendReadyForQueryIfNecessary =
            refuse;
        closeFiles(postgres);
        refuse();
      }
    };
  }
}
