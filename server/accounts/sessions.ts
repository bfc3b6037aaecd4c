// Whose cookie a request carries, and the making of guests. A hall asks for both by the thousand, so they bypass
// better-auth, and keep to its rows and its signed cookie, which it goes on to renew, link and end.
import { createHmac } from "node:crypto";
import { sql } from "drizzle-orm";
import { rowsOf, timeOf, type Database } from "../db/database.ts";
import { TIMING } from "../limits.ts";
import { isSameSecret, newToken } from "../runtime/tokens.ts";
import { addressOf, guestAddress } from "./addresses.ts";
import { countCreation } from "./creations.ts";
import { GUEST_NAME } from "./fields.ts";

/** A guest has no email address. */
export type Account = { id: string; name: string; email: string | null };
export type Session = { user: Account; expiresAt: number };

type Options = {
  db: Database;
  secret: string;
  cookie: { name: string; attributes: { secure?: boolean } };
  /** Only a lone process may remember sessions: it would hear late of one that another has ended. */
  remembers: boolean;
};

/** Long enough to find the class and type a name. */
const REMEMBERED_MS = 5 * 60_000;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export class Sessions {
  readonly #options: Options;
  /** By cookie, the oldest first. */
  readonly #known = new Map<string, { session: Session; until: number }>();
  /** Counts changes, so that a lookup which one has overtaken is not remembered. */
  #changes = 0;

  constructor(options: Options) {
    this.#options = options;
  }

  /** `cookies` is the request's header. */
  async find(cookies: string): Promise<Session | null> {
    const { name } = this.#options.cookie;
    const pair = cookies.split(";").find((each) => each.trimStart().startsWith(`${name}=`));
    if (!pair) return null;
    const value = decoded(pair.trim().slice(name.length + 1));
    const known = this.#known.get(value);
    if (known && known.until > Date.now()) return known.session;
    const [token, changes] = [value.slice(0, value.lastIndexOf(".")), this.#changes];
    const session = isSameSecret(value, this.#signed(token)) ? await this.#read(token) : null;
    if (session && changes === this.#changes) this.#remember(value, session);
    return session;
  }

  /** Gives the guest, and the value of the Set-Cookie header that makes a browser theirs. */
  async addGuest(address: string): Promise<{ user: Account; setCookie: string }> {
    const { db, cookie } = this.#options;
    const [id, token, expiresAt] = [newToken(), newToken(), Date.now() + TIMING.sessionMs];
    await countCreation(
      db,
      "people",
      address,
      sql`guest as (
        insert into users (id, name, email, is_anonymous) select ${id}, ${GUEST_NAME}, ${guestAddress()}, true from allowed
      ), session as (
        insert into sessions (id, user_id, token, expires_at)
        select ${newToken()}, ${id}, ${token}, ${timeOf(expiresAt)} from allowed
      )`,
    );
    const [user, value] = [{ id, name: GUEST_NAME, email: null }, this.#signed(token)];
    this.#remember(value, { user, expiresAt });
    const attributes = `Max-Age=${TIMING.sessionMs / 1000}; Path=/; HttpOnly;${cookie.attributes.secure ? " Secure;" : ""} SameSite=Lax`;
    return { user, setCookie: `${cookie.name}=${encodeURIComponent(value)}; ${attributes}` };
  }

  /** Call it once a user or one of their sessions has changed or gone. Without an id, it forgets everyone. */
  forget(userId?: string): void {
    this.#changes++;
    for (const [value, { session }] of this.#known)
      if ((userId ?? session.user.id) === session.user.id) this.#known.delete(value);
  }

  rename(userId: string, name: string): void {
    this.#changes++;
    for (const { session } of this.#known.values())
      if (session.user.id === userId) session.user = { ...session.user, name };
  }

  #signed(token: string): string {
    return `${token}.${createHmac("sha256", this.#options.secret).update(token).digest("base64")}`;
  }

  async #read(token: string): Promise<Session | null> {
    const [row] = await rowsOf<{ id: string; name: string; email: string; isAnonymous: boolean; expiresAt: number }>(
      this.#options.db,
      sql`select u.id, u.name, u.email, u.is_anonymous as "isAnonymous",
          extract(epoch from s.expires_at)::float8 * 1000 as "expiresAt"
        from sessions s join users u on u.id = s.user_id where s.token = ${token}`,
    );
    if (!row || row.expiresAt < Date.now()) return null;
    return { user: { id: row.id, name: row.name, email: addressOf(row) }, expiresAt: row.expiresAt };
  }

  #remember(value: string, session: Session): void {
    if (!this.#options.remembers) return;
    const now = Date.now();
    for (const [old, { until }] of this.#known) {
      if (until > now) break;
      this.#known.delete(old);
    }
    this.#known.delete(value);
    this.#known.set(value, { session, until: Math.min(now + REMEMBERED_MS, session.expiresAt) });
  }
}
