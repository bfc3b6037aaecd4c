import { execFileSync } from "node:child_process";
import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { startProvider } from "../support/identity-provider.ts";
import { query } from "../support/postgres.ts";
import { MAIN, startServer } from "../support/server-process.ts";
import { PASSWORD, visitor } from "../support/visitor.ts";

let server, provider, env;
beforeAll(async () => {
  provider = await startProvider();
  env = {
    PAGES: "off",
    WORKERS: "1",
    OIDC_ISSUER: provider.url,
    OIDC_CLIENT_ID: "stackroom",
    OIDC_CLIENT_SECRET: "secret",
  };
  server = await startServer({ env });
});
afterAll(() => (provider.stop(), server.dispose()));

const someone = () => visitor(server.url);
const signIn = async (email, password) => (await someone().ask("account.signIn", { email, password })).status;
const newPassword = "another stack";

async function signInAs(person, claims) {
  provider.claims = claims;
  const { url } = await person.data("account.signInWithProvider", { next: "/w/1" });
  return person.follow(await someone().follow(url));
}

describe("accounts", () => {
  test("a guest keeps their workspaces on signing up, and on signing in", async () => {
    const [laptop, phone, friend] = [someone(), someone(), someone()];
    const first = await laptop.create("First");
    const { email } = await laptop.signUp();
    await phone.create("Second");
    const third = await friend.create("Third");
    await phone.roleIn(third.id, third.viewToken);
    await phone.roleIn(first.id, first.viewToken);
    await phone.data("account.signIn", { email: ` ${email.toUpperCase()}`, password: PASSWORD });
    expect(await laptop.list()).toEqual(["Third: viewer", "Second: owner", "First: owner"]);
  });

  test("signing out ends that session and its sockets, and no other", async () => {
    const [lab, home] = [someone(), someone()];
    const { email } = await lab.signUp();
    await home.data("account.signIn", { email, password: PASSWORD });
    const { id } = await lab.create();
    const [there, here, before] = [await lab.connect(id), await home.connect(id), lab.headers()];
    await lab.data("account.signOut");
    expect(await there.closed).toBe(4401);
    await here.roundTrip();
    expect((await lab.ask("workspace.open", { id }, before)).status).toBe(404);
  });

  test("another origin's requests and sockets get nothing from a cookie", async () => {
    const ada = someone();
    const { email } = await ada.signUp();
    const { id } = await ada.create();
    for (const other of [{ origin: "http://127.0.0.1:1" }, { origin: "null" }, { "sec-fetch-site": "same-site" }]) {
      expect((await ada.ask("workspace.open", { id }, other)).status).toBe(404);
      expect((await ada.ask("account.signIn", { email, password: PASSWORD }, other)).status).toBe(400);
      expect(await (await ada.connect(id, "", other)).closed).toBe(4401);
    }
  });

  test("guessing at one account is throttled, and a class behind the same address is not", async () => {
    const { email } = await someone().signUp();
    const statuses = await Promise.all(Array.from({ length: 12 }, (_, n) => signIn(email, `guess ${n}`)));
    expect(statuses.sort()).toEqual([...Array(10).fill(400), 429, 429]);
    expect(await signIn(email, PASSWORD)).toBe(429);
    const classmates = await Promise.all(Array.from({ length: 15 }, () => someone().signUp()));
    expect(await signIn(classmates[0].email, PASSWORD)).toBe(200);
  });

  test("a taken address and a short password are refused, and better-auth's own routes are closed", async () => {
    const { email } = await someone().signUp();
    const signUp = async (input) => (await someone().ask("account.signUp", { name: "Bo", email, ...input })).message;
    expect(await signUp({ password: PASSWORD })).toBe("This email address has an account already. Sign in instead.");
    expect(await signUp({ password: "short" })).toMatch(/^password/);
    expect((await fetch(`${server.url}/api/auth/sign-in/email`, { method: "POST" })).status).toBe(404);
  });
});

describe("a forgotten password", () => {
  test("the newest recovery code works once, and signs everyone else out", async () => {
    const ada = someone();
    const { email, recoveryCode: old } = await ada.signUp();
    const socket = await ada.connect((await ada.create()).id);
    expect((await ada.ask("account.renewRecoveryCode", { password: "wrong" })).message).toBe("The password is wrong.");
    const { recoveryCode } = await ada.data("account.renewRecoveryCode", { password: PASSWORD });
    const recover = async (code) => (await someone().ask("account.recover", { email, code, newPassword })).status;
    expect([await recover(old), await recover(recoveryCode.toLowerCase()), await recover(recoveryCode)]).toEqual([
      400, 200, 400,
    ]);
    expect([await socket.closed, (await ada.data("account.me")).user]).toEqual([4401, null]);
    expect([await signIn(email, PASSWORD), await signIn(email, newPassword)]).toEqual([400, 200]);
  });

  test("a browser that was signed out by a reset can sign in again, by password or by provider", async () => {
    const [first, second, third] = [someone(), someone(), someone()];
    const { email } = await first.signUp();
    for (const each of [second, third]) await each.data("account.signIn", { email, password: PASSWORD });
    await first.data("account.changePassword", { password: PASSWORD, newPassword });
    await second.data("account.signIn", { email, password: newPassword });
    await signInAs(third, { sub: "3", email: "third@example.edu" });
    expect((await second.data("account.me")).user.email).toBe(email);
    expect((await third.data("account.me")).user.name).toBe("third");
  });

  test("changing it keeps this browser signed in", async () => {
    const ada = someone();
    const { email } = await ada.signUp();
    await ada.data("account.changePassword", { password: PASSWORD, newPassword });
    expect([(await ada.data("account.me")).user.email, await signIn(email, newPassword)]).toEqual([email, 200]);
  });

  test("the operator's link works once, and for a day", async () => {
    const { email } = await someone().signUp();
    const makeToken = () =>
      String(execFileSync(process.execPath, [MAIN, "reset-link", email], { env: server.storage }))
        .trim()
        .split("#reset=")[1];
    const reset = async (token) => (await someone().ask("account.reset", { token, newPassword })).status;
    const [old, folder] = [makeToken(), join(server.dataDir, "reset-links")];
    const { DATABASE_URL } = server.storage;
    if (DATABASE_URL) await query(DATABASE_URL, "update verifications set expires_at = now() where id like 'reset%'");
    else utimesSync(join(folder, readdirSync(folder)[0]), 0, 0);
    const token = makeToken();
    expect([await reset(old), await reset(token), await reset(token)]).toEqual([400, 200, 400]);
    expect(await signIn(email, newPassword)).toBe(200);
  });
});

describe("the university's provider", () => {
  test("signs a guest in with their workspaces, and knows them again", async () => {
    const [laptop, phone, claims] = [someone(), someone(), { sub: "1", email: "noam@example.edu", name: "Noam" }];
    await laptop.create();
    expect(await signInAs(laptop, claims)).toBe("/w/1");
    await signInAs(phone, claims);
    expect((await phone.data("account.me")).user).toMatchObject({ name: "Noam", hasPassword: false });
    expect(await phone.list()).toEqual(["Week 1: owner"]);
  });

  test("refuses a token that was made for another site", async () => {
    expect(await signInAs(someone(), { sub: "2", email: "x@example.edu", aud: "other" })).toContain("error=");
  });
});

test("a session outlives a restart", async () => {
  const guest = someone();
  const { id } = await guest.create();
  await server.stop();
  server = await startServer({ dataDir: server.dataDir, port: server.port, env });
  expect(await guest.roleIn(id)).toBe("owner");
});
