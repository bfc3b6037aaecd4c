// A university's OpenID Connect provider, on loopback. It signs in whoever `claims` describes, without asking.
import { generateKeyPairSync, sign } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

export async function startProvider() {
  const { publicKey, privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const encode = (part: object): string => Buffer.from(JSON.stringify(part)).toString("base64url");
  let nonce: string | null = null;
  const idToken = (): string => {
    const iat = Math.floor(Date.now() / 1000);
    const claims = { iss: provider.url, aud: "stackroom", iat, exp: iat + 600, nonce, ...provider.claims };
    const text = `${encode({ alg: "RS256", kid: "1" })}.${encode(claims)}`;
    return `${text}.${sign("sha256", Buffer.from(text), privateKey).toString("base64url")}`;
  };
  const answers: Record<string, () => object> = {
    "/.well-known/openid-configuration": () => ({
      issuer: provider.url,
      authorization_endpoint: `${provider.url}/authorize`,
      token_endpoint: `${provider.url}/token`,
      jwks_uri: `${provider.url}/keys`,
      id_token_signing_alg_values_supported: ["RS256"],
    }),
    "/keys": () => ({ keys: [{ ...publicKey.export({ format: "jwk" }), kid: "1", alg: "RS256" }] }),
    "/token": () => ({ access_token: "access", token_type: "Bearer", id_token: idToken() }),
  };
  const server = createServer((req, res) => {
    const { pathname, searchParams: query } = new URL(req.url!, provider.url);
    const answer = answers[pathname];
    if (answer) return res.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(answer()));
    nonce = query.get("nonce");
    const back = new URLSearchParams({ code: "code", state: query.get("state")! });
    res.writeHead(302, { location: `${query.get("redirect_uri")}?${back}` }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const provider = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    claims: {},
    stop: (): void => void server.close(),
  };
  return provider;
}
