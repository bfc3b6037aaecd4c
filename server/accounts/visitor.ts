// Who is asking. Cookies are read here alone, and count only if no other origin's page sent the request.
import type { IncomingMessage, ServerResponse } from "node:http";
import { InputError } from "@stackroom/automata";
import { isAPIError } from "better-auth/api";
import { senderAddress } from "../http/addresses.ts";
import { senderOf } from "../http/origins.ts";
import { addressOf } from "./addresses.ts";
import type { Auth, User } from "./auth.ts";
import { revealingOutage } from "./hidden-outage.ts";

/** A guest has no email address. */
export type Account = User & { email: string | null };
type Call<Answer> = (
  api: Auth["api"],
  options: { headers: Headers; returnHeaders: true },
) => Promise<{ headers: Headers; response: Answer }>;

function cookiesOf(auth: Auth, req: IncomingMessage): Headers {
  const { cookie } = req.headers;
  return new Headers(cookie && senderOf(req, auth.site) !== "other site" ? { cookie } : {});
}

export async function identify(auth: Auth, req: IncomingMessage): Promise<Account | null> {
  const headers = cookiesOf(auth, req);
  if (!headers.has("cookie")) return null;
  const user = (await revealingOutage(() => auth.api.getSession({ headers, query: { disableRefresh: true } })))?.user;
  return user ? { id: user.id, name: user.name, email: addressOf(user) } : null;
}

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
      await this.auth.countNewcomer(senderAddress(this.#req, this.auth.site.PROXIES));
      const { user } = await this.signIn((api, options) => api.signInAnonymous(options));
      return { id: user.id, name: user.name, email: null };
    }));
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
      const options = { headers: cookiesOf(this.auth, this.#req), returnHeaders: true } as const;
      const { headers, response } = await revealingOutage(() => call(this.auth.api, options));
      for (const cookie of headers.getSetCookie()) this.#res.appendHeader("set-cookie", cookie);
      return response;
    } catch (error) {
      if (!isAPIError(error) || error.statusCode >= 500) throw error;
      throw new InputError(MESSAGES[error.body?.code ?? ""] ?? `${error.message}.`);
    }
  }
}
