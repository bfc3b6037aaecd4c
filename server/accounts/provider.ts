// What Stackroom asks of an OpenID Connect provider. better-auth's own requests have no time limit, send the secret in
// one way only, and need an email address. It still makes the state, the nonce and the PKCE pair, and verifies the ID token.
import { authorizationCodeRequest, getOAuth2Tokens, type OAuth2Tokens } from "better-auth/oauth2";
import type { GenericOAuthConfig } from "better-auth/plugins/generic-oauth";
import { z } from "zod";
import type { Database } from "../db/database.ts";
import { storable } from "../db/text.ts";
import { LIMITS, TIMING } from "../limits.ts";
import type { Log } from "../runtime/log.ts";
import { PROVIDER, settleAddress } from "./addresses.ts";
import { email } from "./fields.ts";

export type Client = { issuer: string; clientId: string; clientSecret: string | undefined };
type Method = "post" | "basic";

const discovery = z.object({
  token_endpoint: z.url(),
  userinfo_endpoint: z.url().optional(),
  token_endpoint_auth_methods_supported: z.array(z.string()).optional(),
});
type Discovery = z.output<typeof discovery>;

const text = z.string().trim().optional().catch(undefined);
const claims = z.object({
  sub: z.string().min(1),
  email: email.optional().catch(undefined),
  email_verified: z.unknown().optional(),
  name: text,
  given_name: text,
  family_name: text,
  preferred_username: text,
});
type Claims = z.output<typeof claims>;

/** The time limit covers the body too. */
const ask = (url: string, request?: RequestInit): Promise<Response> =>
  fetch(url, { ...request, signal: AbortSignal.timeout(TIMING.providerMs) });

async function jsonOf(response: Response): Promise<Record<string, unknown>> {
  if (response.ok) return response.json();
  throw new Error(`${response.url} answered ${response.status}: ${(await response.text()).slice(0, 200)}`);
}

const isRefusal = ({ status }: Response): boolean => status >= 400 && status < 500;

/** Discovery says what the provider can take, but not what it takes from this client, so a refusal tries the other way. */
function tokenGetter(
  { clientId, clientSecret }: Client,
  found: Discovery,
): NonNullable<GenericOAuthConfig["getToken"]> {
  let method: Method = found.token_endpoint_auth_methods_supported?.includes("client_secret_post") ? "post" : "basic";
  return async (grant) => {
    async function send(authentication?: Method): Promise<Response> {
      const request = await authorizationCodeRequest({ ...grant, options: { clientId, clientSecret }, authentication });
      return ask(found.token_endpoint, { ...request, method: "POST", redirect: "error" });
    }
    const first = method;
    let response = await send(clientSecret ? first : undefined);
    if (clientSecret && isRefusal(response)) {
      const other = first === "post" ? "basic" : "post";
      const again = await send(other);
      if (again.ok) [response, method] = [again, other];
    }
    return getOAuth2Tokens(await jsonOf(response));
  };
}

async function claimsOf({ idToken, accessToken }: OAuth2Tokens, { userinfo_endpoint }: Discovery): Promise<Claims> {
  if (!idToken) throw new Error("The provider gave no ID token.");
  const signed = claims.parse(JSON.parse(Buffer.from(idToken.split(".")[1]!, "base64url").toString()));
  if (signed.email || !userinfo_endpoint || !accessToken) return signed;
  const response = await ask(userinfo_endpoint, { headers: { authorization: `Bearer ${accessToken}` } });
  if (isRefusal(response)) return signed;
  const more = claims.parse(await jsonOf(response));
  if (more.sub !== signed.sub) throw new Error("The provider described another person than it signed in.");
  return { ...signed, ...more };
}

function nameOf({ name, given_name, family_name, preferred_username, email }: Claims): string {
  const whole = name || [given_name, family_name].filter(Boolean).join(" ");
  return storable((whole || (email ?? preferred_username)?.split("@")[0] || "Student").slice(0, LIMITS.nameCharacters));
}

/** Throws if the provider does not answer in time. */
export async function discoverProvider(client: Client, db: Database, log: Log): Promise<GenericOAuthConfig> {
  const discoveryUrl = `${client.issuer.replace(/\/$/, "")}/.well-known/openid-configuration`;
  const found = discovery.parse(await jsonOf(await ask(discoveryUrl)));
  const getToken = tokenGetter(client, found);
  const report = (error: unknown): null => (log.warn({ error }, "A sign-in through the provider failed"), null);

  async function describe(tokens: OAuth2Tokens) {
    const person = await claimsOf(tokens, found);
    // Many universities leave the claim out. Their addresses are their own.
    const isVouched = String(person.email_verified) !== "false";
    const [{ sub }, name] = [person, nameOf(person)];
    const email = await settleAddress(db, { subject: sub, address: person.email, isVouched, nickname: name });
    return { id: sub, sub, name, email, emailVerified: isVouched };
  }

  return {
    providerId: PROVIDER,
    discoveryUrl,
    clientId: client.clientId,
    clientSecret: client.clientSecret,
    scopes: ["openid", "email", "profile"],
    requireIdTokenVerification: true,
    // On a shared computer, the provider may still remember the last person.
    prompt: "login",
    getToken: (grant) => getToken(grant).catch((error) => (report(error), Promise.reject(error))),
    getUserInfo: (tokens) => describe(tokens).catch(report),
  };
}
