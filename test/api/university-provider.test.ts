// The server and the provider, talking to each other.
import { expect, onTestFinished, test } from "vitest";
import { me, signIn, startUniversity } from "../support/university.ts";
import { visitor } from "../support/visitor.ts";

const [BASIC, POST] = ["client_secret_basic", "client_secret_post"];
const env = { PAGES: "off", WORKERS: "1" };

async function serve(university) {
  const server = await university.serve({ env });
  onTestFinished(() => (university.stop(), server.dispose()));
  return server;
}

test.each([
  { offers: [POST], takes: POST },
  { offers: [BASIC, POST], takes: BASIC },
  { offers: ["none"], takes: "none" },
])("signs in with a provider that offers $offers and takes $takes", async (setup) => {
  const university = await startUniversity(setup);
  const { url } = await serve(university);
  for (const noam of [visitor(url), visitor(url)]) {
    expect(await signIn(university, noam, { sub: "1", name: "Noam", email: "Noam@example.edu" })).toBe("/w/1");
    expect(await me(noam)).toMatchObject({ name: "Noam", email: "noam@example.edu" });
  }
});

test("a stalled provider holds up only those who sign in there, and not for ever", async () => {
  const university = await startUniversity();
  university.stalls = /./;
  const { url } = await serve(university);
  const [ada, noam, person] = [visitor(url), visitor(url), { sub: "1", name: "Noam" }];
  const asked = noam.ask("account.signInWithProvider", { next: "/" });
  const { id } = await ada.create();
  await (await ada.connect(id)).roundTrip();
  expect([await ada.list(), university.stalled.length > 0]).toEqual([["Week 1: owner"], true]);
  expect((await asked).message).toContain("cannot be reached just now");

  university.stalls = /^\/token/;
  expect(await signIn(university, noam, person, "/w/1?sheet=2#token")).toMatch(
    /^\/account\?next=%2Fw%2F1%3Fsheet%3D2&error=\w+#token$/,
  );
  university.stalls = undefined;
  expect(await signIn(university, noam, person, "/w/1?sheet=2#token")).toBe("/w/1?sheet=2#token");
});
