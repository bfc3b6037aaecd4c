// The failures that are the database's state, and no fault of the query that met them.

/** Carries the code that a PostgreSQL server would give: a full disk, or else "cannot connect now". */
export class EngineDownError extends Error {
  readonly code: "53100" | "57P03";
  readonly reason: string;

  constructor(reason: string) {
    super(`The embedded database has stopped (${reason}).`);
    this.reason = reason;
    this.code = /no space left|quota exceeded|disk .* is full/i.test(reason) ? "53100" : "57P03";
  }
}

const DISK_FULL = /^(53100|ENOSPC|EDQUOT)$/;
/** PostgreSQL's classes for a lost connection, a lack of resources, a shutdown and failing I/O; then the network's codes. */
const AWAY = /^(08...|53...|57P..|58...|ECONNREFUSED|ECONNRESET|EHOSTUNREACH|ENOTFOUND|EPIPE|ETIMEDOUT)$/;
/** pg gives these no code. */
const SILENT = /^(Connection terminated|timeout exceeded when trying to connect|The database does not answer)/;

/** What is wrong with the database, if that is what caused this error. */
export function outageOf(error: unknown): "full" | "away" | undefined {
  if (!(error instanceof Error)) return undefined;
  const code = "code" in error ? String(error.code) : "";
  if (DISK_FULL.test(code)) return "full";
  return AWAY.test(code) || SILENT.test(error.message) ? "away" : outageOf(error.cause);
}
