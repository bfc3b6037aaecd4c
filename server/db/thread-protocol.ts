// What the server and the embedded database's thread say to each other.
import type { RowMode } from "@electric-sql/pglite";
import type { Timing } from "../limits.ts";
import { StartError } from "../runtime/start-error.ts";

export type Settings = { dataDir: string; timing: Timing };

/** A function cannot cross, but all of Drizzle's parsers leave the text as it is. `unparsed` names their types. */
export type Query = { text: string; params?: unknown[]; rowMode?: RowMode; unparsed: string[] };

/** A transaction begins with the first query that has its number, which spares it a way there and back. */
export type Request =
  | ({ type: "start" } & Settings)
  | ({ type: "query"; transaction?: number } & Query)
  | { type: "commit" | "rollback"; transaction: number }
  | { type: "close" };

/** An error that is sent as it is loses its name and its code. */
export type Failure = { name: string; message: string; stack?: string; code?: string };

export type Reply =
  | { id: number; value: unknown }
  | { id: number; failure: Failure }
  | { level: "warn" | "error"; text: string; failure?: Failure };

export function failureOf(error: unknown): Failure {
  const { name = "Error", message = String(error), stack, code } = Object(error);
  return { name, message, stack, code };
}

export const errorOf = ({ message, ...rest }: Failure): Error =>
  rest.name === "StartError" ? new StartError(message) : Object.assign(new Error(message), rest);
