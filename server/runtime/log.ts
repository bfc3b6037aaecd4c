import { DrizzleQueryError } from "drizzle-orm";
import { pino, type DestinationStream, type Logger } from "pino";

export type Log = Logger;

/** A failed query quotes its parameters, which hold tokens and people's text. Only what went wrong is kept. */
function describe(error: unknown): object {
  if (error instanceof DrizzleQueryError) return { ...describe(error.cause), query: error.query.slice(0, 200) };
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    type: error.name,
    message: error.message,
    code: "code" in error ? error.code : undefined,
    stack: error.stack,
  };
}

/**
 * JSON lines. Give it errors as `error`, and never a request, since a URL may hold a token. It writes synchronously,
 * so that the last lines before a crash are there.
 */
export function createLog(level: string, destination: DestinationStream = process.stdout): Log {
  return pino({ level, base: undefined, serializers: { error: describe } }, destination);
}
