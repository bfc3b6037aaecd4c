// Who is asking. Cookies are read here alone, and count only if no other origin's page sent the request.
import type { IncomingMessage, ServerResponse } from "node:http";
import { InputError } from "@stackroom/automata";
import { isAPIError } from "better-auth/api";
import { senderAddress } from "../http/addresses.ts";
import { senderOf } from "../http/origins.ts";
import { TIMING } from "../limits.ts";
import { RENEWAL_MS, type Auth } from "./auth.ts";
import { revealingOutage } from "./hidden-outage.ts";
import type { Account, Session } from "./sessions.ts";

export type { Account };

type Call<Answer> = (
  api: Auth["api"],
  options: { headers: Headers; returnHeaders: true },
) => Promise<{ headers: Headers; response: Answer }>;

function cookiesOf(auth: Auth, req: IncomingMessage): string | undefined {
  const { cookie } = req.headers;
  return cookie && senderOf(req, auth.site) !== "other site" ? cookie : undefined;
}

async function sessionOf(auth: Auth, req: IncomingMessage): Promise<Session | null> {
  const cookies = cookiesOf(auth, req);
  return cookies ? auth.sessions.find(cookies) : null;
}

export const identify = async (auth: Auth, req: IncomingMessage): Promise<Account | null> =>
  (await sessionOf(auth, req))?.user ?? null;

export const WRONG_PASSWORD = "The password is wrong.";
export const ADDRESS_TAKEN = "This email address has an account already. Sign in instead.";

const MESSAGES: Record<string, string> = {
  INVALID_EMAIL_OR_PASSWORD: "The email address or the password is wrong.",
  INVALID_PASSWORD: WRONG_PASSWORD,
  USER_ALREADY_EXISTS_USE_ANOTHER_EMAIL: ADDRESS_TAKEN,
  PROVIDER_NOT_FOUND: "Your university's sign-in cannot be reached just now. Try again in a moment.",
};

/** The sender of one HTTP request. Nothing is looked up until it is asked for. */
export class Visitor {
  readonly auth: Auth;
  readonly #req: IncomingMessage;
  readonly #res: ServerResponse;
  #user: Promise<Account | null> | undefined;

  constructor(auth: Auth, req: IncomingMessage, res: ServerResponse) {
    this.auth = auth;
    this.#req = req;
    this.#res = res;
  }

  user(): Promise<Account | null> {
    return (this.#user ??= identify(this.auth, this.#req));
  }

  /** Asks afresh, for a request that lasts. */
  async isStillSignedIn(): Promise<boolean> {
    return (await identify(this.auth, this.#req)) !== null;
  }

  /** Makes a newcomer on one of our pages a guest. A script stays nobody, since it would not keep the cookie. */
  userOrGuest(): Promise<Account | null> {
    return (this.#user = this.user().then(async (known) => {
      if (known || senderOf(this.#req, this.auth.site) !== "page") return known;
      const { user, setCookie } = await this.auth.sessions.addGuest(senderAddress(this.#req, this.auth.site.PROXIES));
      this.#res.appendHeader("set-cookie", setCookie);
      return user;
    }));
  }

  /** Gives the session and its cookie their whole life again. */
  async renew(): Promise<void> {
    const session = await sessionOf(this.auth, this.#req);
    if (!session || session.expiresAt > Date.now() + TIMING.sessionMs - RENEWAL_MS) return;
    await this.call((api, options) => api.getSession(options));
    this.auth.sessions.forget(session.user.id);
  }

  /** Whether they may start a workspace, a class or an exercise. */
  async canCreate(): Promise<boolean> {
    return this.auth.guestsCanCreate || !!(await this.user())?.email;
  }

  /** As `call`, but without an ended session's cookie: better-auth would answer it by deleting the new one. */
  async signIn<Answer>(call: Call<Answer>): Promise<Answer> {
    const isLive = await identify(this.auth, this.#req);
    return this.call((api, options) => call(api, isLive ? options : { ...options, headers: new Headers() }));
  }

  refuseOtherSites(): void {
    if (senderOf(this.#req, this.auth.site) === "other site")
      throw new InputError("Accounts work only from Stackroom's own pages. Behind a proxy, set PUBLIC_URL.");
  }

  /** Calls better-auth with this visitor's cookies, and passes on those that it sets. */
  async call<Answer>(call: Call<Answer>): Promise<Answer> {
    this.refuseOtherSites();
    try {
      const cookie = cookiesOf(this.auth, this.#req);
      const options = { headers: new Headers(cookie ? { cookie } : {}), returnHeaders: true } as const;
      const { headers, response } = await revealingOutage(() => call(this.auth.api, options));
      for (const cookie of headers.getSetCookie()) this.#res.appendHeader("set-cookie", cookie);
      return response;
    } catch (error) {
      if (!isAPIError(error) || error.statusCode >= 500) throw error;
      throw new InputError(MESSAGES[error.body?.code ?? ""] ?? `${error.message}.`);
    }
  }
}
