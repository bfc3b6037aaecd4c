// better-auth keeps the users, their passwords and their sessions, and speaks OpenID Connect.
import { setTimeout as sleep } from "node:timers/promises";
import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { createAuthMiddleware } from "better-auth/api";
import { betterAuth } from "better-auth/minimal";
import { anonymous } from "better-auth/plugins/anonymous";
import { genericOAuth, type GenericOAuthConfig } from "better-auth/plugins/generic-oauth";
import type { Config } from "../config.ts";
import type { Database } from "../db/database.ts";
import { logins, sessions, users, verifications } from "../db/schema/accounts.ts";
import { secretNamed } from "../db/secrets.ts";
import type { Site } from "../http/origins.ts";
import { LIMITS, TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { digest } from "../runtime/tokens.ts";
import { addressOf, PROVIDER } from "./addresses.ts";
import { countCreation } from "./creations.ts";
import { noteOutage } from "./hidden-outage.ts";
import { accountPath } from "./next.ts";
import { passwords } from "./passwords.ts";
import { discoverProvider } from "./provider.ts";
import { Sessions } from "./sessions.ts";
import { twinOf } from "./twin.ts";

export type User = { id: string; name: string };
export type Auth = Awaited<ReturnType<typeof openAuth>>;
type Services = {
  db: Database;
  log: Log;
  config: Config;
  origin: string;
  /** Whether no other process serves the database. */
  isAlone: boolean;
  /** Gives an account all that its owner had as a guest. */
  inherit(guestId: string, heir: User): Promise<void>;
};
type Instance = ReturnType<typeof instanceOf>;

/** A session is renewed at most this often. */
export const RENEWAL_MS = 24 * 3_600_000;

export const PROVIDER_CALLBACK = `/api/auth/callback/${PROVIDER}`;

/** Stops at the account page if the address has another account too, or its owner would think their work gone. */
const mentionTwin = (db: Database) =>
  createAuthMiddleware(async (ctx) => {
    const [user, next] = [ctx.context.newSession?.user, ctx.context.responseHeaders?.get("location")];
    if (!user || !next || !ctx.path.startsWith("/callback")) return;
    if (await twinOf(db, { ...user, email: addressOf(user) })) ctx.setHeader("location", accountPath(next));
  });

type Parts = Services & { forgetSessions(): void };

function instanceOf(
  { db, log, origin, inherit, forgetSessions }: Parts,
  secret: string,
  providers: GenericOAuthConfig[],
) {
  const schema = { user: users, session: sessions, account: logins, verification: verifications };
  const forget = { after: async () => forgetSessions() };
  return betterAuth({
    secret,
    baseURL: origin,
    database: drizzleAdapter(db, { provider: "pg", schema, transaction: true }),
    databaseHooks: { user: { update: forget, delete: forget }, session: { delete: forget } },
    emailAndPassword: {
      enabled: true,
      password: passwords,
      minPasswordLength: LIMITS.shortestPassword,
      maxPasswordLength: LIMITS.longestPassword,
    },
    session: { expiresIn: TIMING.sessionMs / 1000, updateAge: RENEWAL_MS / 1000 },
    // No address typed at sign-up is verified, so a match with the provider's says nothing about who typed it.
    account: { accountLinking: { enabled: false }, encryptOAuthTokens: true },
    // Its limits go by address, and a class is one address. See throttle.ts.
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    onAPIError: { errorURL: "/account" },
    logger: {
      level: "error",
      log(_level, message, ...details) {
        noteOutage(details);
        // Only the message: the details can hold a query's parameters.
        log.warn(`Accounts: ${String(message).split("\n")[0]}`);
      },
    },
    advanced: {
      // Cookies ignore ports, so two servers on one computer would otherwise sign each other's guests out.
      cookiePrefix: `stackroom-${digest(secret).slice(0, 8)}`,
      ipAddress: { disableIpTracking: true },
    },
    hooks: providers.length > 0 ? { after: mentionTwin(db) } : {},
    plugins: [
      anonymous({
        onLinkAccount: ({ anonymousUser, newUser }) => inherit(anonymousUser.user.id, newUser.user),
      }),
      genericOAuth({ config: providers }),
    ],
  });
}

/**
 * An instance that knows a provider answers nothing, not even who has a cookie, until it has heard from it. So signing
 * in there has an instance of its own, made when first needed. While it cannot be made, `plain` says so.
 */
function providerOpener(services: Parts, secret: string, plain: Instance): () => Promise<Instance> {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = services.config;
  if (!issuer || !clientId) return async () => plain;
  const open = async (): Promise<Instance> => {
    const provider = await discoverProvider({ issuer, clientId, clientSecret }, services.db, services.log);
    const instance = instanceOf(services, secret, [provider]);
    if (await Promise.race([instance.$context, sleep(TIMING.providerMs, false, { ref: false })])) return instance;
    throw new Error("The provider stopped answering.");
  };
  let opening: Promise<Instance> | undefined;
  return () =>
    (opening ??= open().catch((error) => {
      services.log.warn({ error }, "The OpenID Connect provider cannot be reached");
      opening = undefined;
      return plain;
    }));
}

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- better-auth derives its types from this.
export async function openAuth(services: Services) {
  const { db, config } = services;
  const secret = await secretNamed(db, "auth");
  const parts = { ...services, forgetSessions: (): void => known.forget() };
  const plain = instanceOf(parts, secret, []);
  const cookie = (await plain.$context).authCookies.sessionToken;
  const known = new Sessions({ db, secret, cookie, remembers: services.isAlone });
  const withProvider = providerOpener(parts, secret, plain);
  // Now, so that a wrong setting shows in the log at the start.
  void withProvider();
  const site: Site = config;
  return {
    api: plain.api,
    sessions: known,
    withProvider,
    site,
    countNewcomer: (address: string) => countCreation(db, "people", address),
    providerName: config.OIDC_ISSUER ? config.OIDC_NAME : null,
    canSignUp: config.SIGN_UP === "open",
    guestsCanCreate: config.GUEST_WORKSPACES === "open",
  };
}
