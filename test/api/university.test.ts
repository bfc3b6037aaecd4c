import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { me, signIn, startUniversity } from "../support/university.ts";
import { PASSWORD, visitor } from "../support/visitor.ts";

const env = { PAGES: "off", WORKERS: "1" };

describe("with a provider that takes only Basic authentication", () => {
  let university, server;
  beforeAll(async () => {
    university = await startUniversity();
    server = await university.serve({ env });
  });
  afterAll(() => (university.stop(), server.dispose()));
  const someone = () => visitor(server.url);

  /** Adds an address to a new workspace and a new class, and gives the names of those whom it meant. */
  async function meantBy(email) {
    const host = someone();
    const [{ id }, { classId }] = [await host.create(), await host.data("class.create", { name: "Theory" })];
    await host.data("sharing.add", { id, email, role: "editor" });
    await host.data("class.addInstructor", { classId, email });
    const added = [
      (await host.data("sharing.members", { id })).members[1],
      (await host.data("class.get", { classId })).instructors[1],
    ];
    expect(added.map((each) => each.email)).toEqual([email, email]);
    return [...new Set(added.map(({ name }) => name))];
  }

  test("someone without an email address gets an account, and keeps it when an address comes", async () => {
    const [laptop, phone, other, person] = [
      someone(),
      someone(),
      someone(),
      { sub: "a", preferred_username: "sheila" },
    ];
    await laptop.create();
    await signIn(university, laptop, person);
    await signIn(university, other, { sub: "b" });
    const { id, email } = await me(laptop);
    expect(email).toMatch(/^sheila-\w+@stackroom\.invalid$/);
    expect([await meantBy(email), await other.list()]).toEqual([["sheila"], []]);

    await signIn(university, phone, { ...person, email: "sheila@example.edu" });
    expect(await me(phone)).toMatchObject({ id, email: "sheila@example.edu" });
    expect(await phone.list()).toContain("Week 1: owner");
  });

  test.each([true, undefined])("a squatter neither blocks nor becomes a professor (verified: %s)", async (verified) => {
    const [squatter, professor] = [someone(), someone()];
    const { email } = await squatter.signUp("Squatter");
    await squatter.create("Bait");
    const person = { sub: email, name: "Professor", email, email_verified: verified };
    expect(await signIn(university, professor, person)).toBe("/account?next=%2Fw%2F1");
    expect(await me(professor)).toMatchObject({ name: "Professor", email, hasTwin: true, hasPassword: false });
    await professor.create("Exam");
    expect([await professor.list(), await squatter.list()]).toEqual([["Exam: owner"], ["Bait: owner"]]);
    expect(await meantBy(email)).toEqual(["Professor"]);
    expect((await squatter.ask("account.combine", { password: PASSWORD })).message).toMatch(/No other account/);

    await squatter.data("account.delete", { password: PASSWORD });
    for (const again of [email, `${email}.second.invalid`])
      expect((await someone().ask("account.signUp", { name: "S", email: again, password: PASSWORD })).status).toBe(400);
    expect(await signIn(university, someone(), person)).toBe("/w/1");
  });

  test("an address that the provider does not vouch for, or gives twice, is not taken from its holder", async () => {
    const { email } = await someone().signUp("Ada");
    const [unproved, first, second] = [someone(), someone(), someone()];
    await signIn(university, unproved, { sub: "c", email, email_verified: false });
    await signIn(university, first, { sub: "d", name: "First", email: "shared@example.edu" });
    await signIn(university, second, { sub: "e", name: "Second", email: "shared@example.edu" });
    for (const each of [unproved, second]) expect((await me(each)).email).toMatch(/@stackroom\.invalid$/);
    expect([await meantBy(email), await meantBy("shared@example.edu")]).toEqual([["Ada"], ["First"]]);
  });

  test("whoever has both accounts combines them, and can then sign in either way", async () => {
    const [before, now, byPassword, byProvider] = [someone(), someone(), someone(), someone()];
    const { email, userId } = await before.signUp();
    await before.create("Old");
    const person = { sub: "f", email };
    await signIn(university, now, person);
    await now.create("New");
    await now.data("class.create", { name: "Theory" });
    expect((await now.ask("account.combine", { password: "a guess" })).message).toBe("The password is wrong.");
    await now.data("account.combine", { password: PASSWORD });

    await byPassword.data("account.signIn", { email, password: PASSWORD });
    expect(await signIn(university, byProvider, person)).toBe("/w/1");
    for (const each of [before, now, byPassword, byProvider]) {
      expect(await me(each)).toMatchObject({ id: userId, email, hasTwin: false });
      expect(await each.list()).toEqual(["New: owner", "Old: owner"]);
      expect(await each.data("class.list")).toHaveLength(1);
    }
  });

  test("no link leads to another site", async () => {
    for (const next of ["//example.com", "/\\example.com", "/.//example.com", "https://example.com", "/?a\r\nb: c"])
      expect((await someone().ask("account.signInWithProvider", { next })).status).toBe(400);
  });
});
