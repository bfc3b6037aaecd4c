// better-auth keeps the users, their passwords and their sessions, and speaks OpenID Connect.
import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { betterAuth } from "better-auth/minimal";
import { anonymous } from "better-auth/plugins/anonymous";
import { genericOAuth, type GenericOAuthConfig } from "better-auth/plugins/generic-oauth";
import { inheritClassroom } from "../classroom/inherit.ts";
import type { Config } from "../config.ts";
import type { Database } from "../db/database.ts";
import { logins, sessions, users, verifications } from "../db/schema/accounts.ts";
import { secretNamed } from "../db/secrets.ts";
import type { Site } from "../http/origins.ts";
import { LIMITS, TIMING } from "../limits.ts";
import { countCreation } from "../operating/creations.ts";
import type { Log } from "../runtime/log.ts";
import type { SyncEndpoint } from "../sync/endpoint.ts";
import { inheritMemberships } from "../workspaces/members.ts";
import { digest } from "./digest.ts";
import { passwords } from "./passwords.ts";

export type User = { id: string; name: string };
export type Auth = Awaited<ReturnType<typeof openAuth>>;
type Services = { db: Database; sync: SyncEndpoint; log: Log; config: Config; origin: string };

export const PROVIDER = "oidc";
export const PROVIDER_CALLBACK = `/api/auth/callback/${PROVIDER}`;

function providersOf({ OIDC_ISSUER, OIDC_CLIENT_ID, OIDC_CLIENT_SECRET }: Config): GenericOAuthConfig[] {
  if (!OIDC_ISSUER || !OIDC_CLIENT_ID) return [];
  return [
    {
      providerId: PROVIDER,
      discoveryUrl: `${OIDC_ISSUER.replace(/\/$/, "")}/.well-known/openid-configuration`,
      clientId: OIDC_CLIENT_ID,
      clientSecret: OIDC_CLIENT_SECRET,
      scopes: ["openid", "email", "profile"],
      requireIdTokenVerification: true,
      // On a shared computer, the provider may still remember the last person.
      prompt: "login",
      mapProfileToUser: ({ name, email }) => ({
        name: (name || email?.split("@")[0] || "Student").slice(0, LIMITS.nameCharacters),
      }),
    },
  ];
}

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- better-auth derives its types from this.
export async function openAuth({ db, sync, log, config, origin }: Services) {
  const secret = await secretNamed(db, "auth");
  const schema = { user: users, session: sessions, account: logins, verification: verifications };
  const auth = betterAuth({
    secret,
    baseURL: origin,
    database: drizzleAdapter(db, { provider: "pg", schema, transaction: true }),
    emailAndPassword: {
      enabled: true,
      password: passwords,
      minPasswordLength: LIMITS.shortestPassword,
      maxPasswordLength: LIMITS.longestPassword,
    },
    session: { expiresIn: TIMING.sessionMs / 1000 },
    // No address typed at sign-up is verified, so a match with the provider's says nothing about who typed it.
    account: { accountLinking: { enabled: false }, encryptOAuthTokens: true },
    // Its limits go by address, and a class is one address. See throttle.ts.
    rateLimit: { enabled: false },
    telemetry: { enabled: false },
    onAPIError: { errorURL: "/account" },
    // Only the message: its other arguments can hold a query's parameters.
    logger: { level: "error", log: (_level, message) => log.warn(`Accounts: ${String(message).split("\n")[0]}`) },
    advanced: {
      // Cookies ignore ports, so two servers on one computer would otherwise sign each other's guests out.
      cookiePrefix: `stackroom-${digest(secret).slice(0, 8)}`,
      ipAddress: { disableIpTracking: true },
    },
    plugins: [
      anonymous({
        generateName: () => "Guest",
        async onLinkAccount({ anonymousUser: { user: guest }, newUser: { user } }) {
          await inheritMemberships(db, guest.id, user.id);
          await inheritClassroom({ db, sync }, guest.id, user.id);
          sync.replaceUser(guest.id, user);
        },
      }),
      genericOAuth({ config: providersOf(config) }),
    ],
  });
  const site: Site = config;
  return {
    ...auth,
    site,
    countNewcomer: (address: string) => countCreation(db, "people", address),
    providerName: config.OIDC_ISSUER ? config.OIDC_NAME : null,
    canSignUp: config.SIGN_UP === "open",
    guestsCanCreate: config.GUEST_WORKSPACES === "open",
  };
}
