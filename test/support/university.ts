// `oidc-provider` on loopback, as a university might set it up. It signs in `person`, without asking.
import { generateKeyPairSync } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import Provider from "oidc-provider";
import { freePort } from "./free-port.ts";
import { startServer } from "./server-process.ts";
import { visitor } from "./visitor.ts";

const SECRET = "a secret: with + signs & more/%";

/** `offers` are the ways to authenticate that discovery lists, and `takes` is the only one that works for Stackroom. */
export async function startUniversity({ offers = ["client_secret_basic"], takes = offers[0] } = {}) {
  const [server, port] = [createServer(), await freePort()];
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}`;
  const secret = takes === "none" ? undefined : SECRET;
  const provider = new Provider(url, {
    clients: [
      {
        client_id: "stackroom",
        client_secret: secret,
        token_endpoint_auth_method: takes,
        redirect_uris: [`http://127.0.0.1:${port}/api/auth/callback/oidc`],
      },
    ],
    clientAuthMethods: offers,
    jwks: { keys: [generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey.export({ format: "jwk" })] },
    cookies: { keys: [SECRET] },
    claims: { email: ["email", "email_verified"], profile: ["name", "preferred_username"] },
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, accountId) => ({ accountId, claims: () => university.person }),
  });

  async function finishInteraction(req, res) {
    const accountId = university.person.sub;
    const grant = new provider.Grant({ accountId, clientId: "stackroom" });
    grant.addOIDCScope("openid email profile");
    await provider.interactionFinished(req, res, { login: { accountId }, consent: { grantId: await grant.save() } });
  }

  const answer = provider.callback();
  server.on("request", (req, res) => {
    if (university.stalls?.test(req.url)) return void university.stalled.push(res);
    if (req.url.startsWith("/interaction/")) return finishInteraction(req, res);
    // oidc-provider takes a secret in either way once both are on. Others hold a client to the way that it registered.
    if (req.url === "/token" && !req.headers.authorization === (takes === "client_secret_basic"))
      return res.writeHead(401, { "content-type": "application/json" }).end('{"error":"invalid_client"}');
    return answer(req, res);
  });

  const university = {
    person: {},
    /** The paths that get no answer, and the requests that wait for one. */
    stalls: undefined,
    stalled: [],
    /** Starts a Stackroom that is registered here. */
    serve: ({ env, ...options } = {}) =>
      startServer({
        ...options,
        port,
        env: { OIDC_ISSUER: url, OIDC_CLIENT_ID: "stackroom", OIDC_CLIENT_SECRET: secret ?? "", ...env },
      }),
    stop: () => void server.close().closeAllConnections(),
  };
  return university;
}

/** Follows the provider's redirects, with its cookies apart, and gives the page that the person lands on. */
export async function signIn(university, someone, person, next = "/w/1") {
  university.person = person;
  let { url } = await someone.data("account.signInWithProvider", { next });
  const there = visitor(new URL(url).origin);
  while (!url.includes("/api/auth/callback/")) url = new URL(await there.follow(url), url).href;
  return someone.follow(url);
}

export const me = async (someone) => (await someone.data("account.me")).user;
