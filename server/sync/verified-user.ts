// Who the server says that someone is, and how it writes that into their awareness state.
import { isUtf8 } from "node:buffer";
import { LIMITS } from "../limits.ts";

/** `as` labels them for the others. Without a `name`, the one that they announce stands. */
export type VerifiedUser<Label extends string = string> = { id: string; as: Label; name?: string };

/**
 * The state that the others are shown, or null for a farewell. Its `user.verified` is the server's alone, and so is
 * `user.name` where the server knows one. Throws if the state cannot be read.
 */
export function stamp(state: Uint8Array, known: VerifiedUser | null): Uint8Array | null {
  if (state.length > LIMITS.presenceBytes) throw new RangeError("The awareness state is too large.");
  // Browsers decode this strictly, so what a lax decoder let through would throw in theirs.
  if (!isUtf8(state)) throw new TypeError("An awareness state is UTF-8.");
  const value: unknown = JSON.parse(Buffer.from(state.buffer, state.byteOffset, state.length).toString());
  if (typeof value !== "object") throw new TypeError("An awareness state is an object or null.");
  if (value === null) return null;
  const user = "user" in value ? value.user : undefined;
  if (typeof user !== "object" || user === null) return new Uint8Array(state);
  if (!known && !("verified" in user)) return new Uint8Array(state);
  const shown: { name?: unknown; verified?: unknown } = Array.isArray(user) ? {} : user;
  if (known?.name !== undefined) shown.name = known.name;
  shown.verified = known ? { id: known.id, as: known.as } : undefined;
  return Buffer.from(JSON.stringify(Object.assign(value, { user: shown })));
}
