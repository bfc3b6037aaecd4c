import { readTitle } from "@stackroom/document";
import { expect, test } from "vitest";
import { sharedServer } from "../support/shared-server.ts";
import { bareClient, stockClient } from "../support/sync-client.ts";
import { visitor } from "../support/visitor.ts";

const server = await sharedServer();

async function setUp() {
  const [owner, other] = [visitor(server.url), visitor(server.url)];
  return { owner, other, ...(await owner.create()) };
}

test("access that came from a link ends with it, on open sockets too", async () => {
  const { owner, other, id, editToken, viewToken } = await setUp();
  expect(await other.roleIn(id)).toBe(null);
  for (const token of [editToken, viewToken, undefined]) expect(await other.roleIn(id, token)).toBe("editor");
  const ending = [await other.connect(id), await bareClient(server.url, id, { token: editToken })];
  const staying = [await owner.connect(id, editToken), await bareClient(server.url, id, { token: viewToken })];
  const { token } = await owner.data("sharing.renewLink", { id, role: "editor" });
  for (const socket of ending) expect(await socket.closed).toBe(4401);
  for (const socket of staying) await socket.roundTrip();
  expect([await other.roleIn(id, editToken), await other.list(), await other.roleIn(id, token)]).toEqual([
    null,
    [],
    "editor",
  ]);
  await owner.data("sharing.revokeLink", { id, role: "viewer" });
  expect(await owner.data("workspace.open", { id })).toMatchObject({
    role: "owner",
    editToken: token,
    viewToken: null,
  });
});

test("a socket that opens while its link is revoked does not stay", async () => {
  const { owner, id, editToken: token } = await setUp();
  const revoked = owner.data("sharing.revokeLink", { id, role: "editor" });
  const sockets = await Promise.all(Array.from({ length: 10 }, () => bareClient(server.url, id, { token })));
  await revoked;
  expect(await Promise.all(sockets.map((socket) => socket.closed))).toEqual(Array(10).fill(4401));
});

test("an owner adds a person, changes their role and removes them", async () => {
  const { owner, other, id } = await setUp();
  const { email, userId } = await other.signUp("Bo");
  expect((await owner.ask("sharing.add", { id, email: "no@example.edu", role: "viewer" })).status).toBe(400);
  await owner.data("sharing.add", { id, email, role: "editor" });
  const { members } = await owner.data("sharing.members", { id });
  expect(members[1]).toEqual({ userId, name: "Bo", email, role: "editor", linkRole: null });
  for (const [procedure, role] of [
    ["sharing.setRole", "viewer"],
    ["sharing.remove", null],
  ]) {
    const socket = await other.connect(id);
    await socket.roundTrip();
    await owner.data(procedure, { id, userId, role });
    expect([await socket.closed, await other.roleIn(id)]).toEqual([4401, role]);
  }
  const refusal = "A workspace needs an owner. Make someone else an owner first.";
  expect((await owner.ask("sharing.setRole", { id, userId: members[0].userId, role: "editor" })).message).toBe(refusal);
  expect((await owner.ask("workspace.leave", { id })).message).toBe(refusal);
});

test("each role is refused what is above it", async () => {
  const { other, id, editToken, viewToken } = await setUp();
  const input = { id, email: "a@example.edu", userId: "1", role: "editor", title: "Mine" };
  const sharing = ["members", "add", "setRole", "remove", "revokeLink", "renewLink"].map((name) => `sharing.${name}`);
  for (const procedure of [...sharing, "workspace.trash"]) {
    expect((await other.ask(procedure, input)).status).toBe(404);
    expect((await other.ask(procedure, { ...input, token: editToken })).status).toBe(403);
  }
  expect((await other.ask("workspace.rename", { ...input, token: viewToken })).status).toBe(403);
});

test("the trash shuts everyone out until an owner restores", async () => {
  const { owner, other, id, editToken } = await setUp();
  await other.roleIn(id, editToken);
  const socket = await other.connect(id);
  await owner.data("workspace.trash", { id });
  expect([await socket.closed, await other.roleIn(id, editToken)]).toEqual([4401, null]);
  expect([await owner.list(), await other.list({ trashed: true })]).toEqual([[], []]);
  expect(await owner.list({ trashed: true })).toEqual(["Week 1: owner"]);
  expect((await other.ask("workspace.restore", { id })).status).toBe(404);
  await owner.data("workspace.restore", { id });
  expect(await other.list()).toEqual(["Week 1: editor"]);
  await other.data("workspace.leave", { id });
  expect(await other.list()).toEqual([]);
});

test("only those who had access learn why a workspace is closed", async () => {
  const { owner, other, id, editToken, viewToken } = await setUp();
  const [stranger, elsewhere] = [visitor(server.url), await owner.create()];
  const { receipt } = await other.data("workspace.open", { id, token: editToken });
  const { receipt: owners } = await owner.data("workspace.open", { id });
  const { receipt: foreign } = await owner.data("workspace.open", { id: elsewhere.id });
  async function why(person, input = {}) {
    const { status, message } = await person.ask("workspace.open", { id, ...input });
    expect(status).toBe(404);
    return message;
  }
  const forMissing = await why(stranger, { id: "missing" });
  async function strangersLearnNothing() {
    for (const shown of [undefined, foreign, { ...receipt, userId: owners.userId }, { userId: "\0", seal: "" }, 7])
      expect(await why(stranger, { token: "guess", receipt: shown })).toBe(forMissing);
  }

  await strangersLearnNothing();
  expect(await why(stranger, { receipt })).toContain("Your session has ended");
  await owner.data("sharing.revokeLink", { id, role: "editor" });
  expect(await why(other, { token: editToken, receipt })).toContain("no longer have access");
  await owner.data("workspace.trash", { id });
  await strangersLearnNothing();
  expect(await why(other, { token: editToken, receipt })).toContain("no longer have access");
  expect(await why(owner)).toContain("in the trash. Restore it");
  expect(await why(stranger, { token: viewToken })).toContain("until an owner restores it");
  await owner.data("workspace.delete", { id });
  await strangersLearnNothing();
  expect(await why(owner, { receipt: owners })).toContain("deleted for good");
});

test("renaming reaches open pages and the search, and a viewer's copy is their own", async () => {
  const { owner, other, id, viewToken } = await setUp();
  const { doc } = await stockClient(server.url, id, viewToken);
  await owner.create("Other\0");
  await owner.data("workspace.rename", { id, title: "100% Chomsky" });
  await expect.poll(() => readTitle(doc)).toBe("100% Chomsky");
  for (const search of ["%", "grammar CHOM"]) expect(await owner.list({ search })).toEqual(["100% Chomsky: owner"]);
  expect(await owner.list({ search: "\0" })).toEqual(["Other\uFFFD: owner"]);
  const copy = await other.data("workspace.duplicate", { id, token: viewToken });
  expect([await other.list(), await owner.roleIn(copy.id)]).toEqual([["Copy of 100% Chomsky: owner"], null]);
  expect((await stockClient(server.url, copy.id, copy.editToken)).text.toString()).toBe("S -> a");
});
