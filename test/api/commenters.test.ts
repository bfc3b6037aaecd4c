import { addComment, editComment, markThread, readSheets, readThreads, readTopics } from "@stackroom/document";
import { renameWorkspace, startThread } from "@stackroom/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { syncAnswer, updateMessage } from "../../server/sync/protocol.ts";
import { enter } from "../support/classroom.ts";
import { sharedServer } from "../support/shared-server.ts";
import { bareClient, firstText, stockClient, updatesOf } from "../support/sync-client.ts";
import { visitor } from "../support/visitor.ts";

const server = await sharedServer();

const saying = (text: string, by?: string) => ({ author: "Ben", time: 1, text, by });

/** A workspace with a thread of its owner's, and Ben, who came by its comment link. */
async function setUp() {
  const [owner, ben] = [visitor(server.url), visitor(server.url)];
  const links = await owner.create();
  const { id } = links;
  const { token } = await owner.data("sharing.renewLink", { id, role: "commenter" });
  const benId = (await ben.data("workspace.open", { id, token })).receipt.userId;
  const ownerId = (await owner.data("account.me")).user.id;
  const witness = await enter(owner, id);
  const sheet = readSheets(await witness.read())[0]!.id;
  const made = async (...edits: ((doc: Y.Doc) => unknown)[]) =>
    Y.mergeUpdates(updatesOf(Y.encodeStateAsUpdate(await witness.read()), ...edits));
  witness.socket.send(updateMessage(await made((doc) => startThread(doc, sheet, null, saying("Owner's", ownerId)))));
  const [thread] = readThreads(await witness.read(), sheet);
  /** Gives "saved", or the code with which the server hung up. */
  async function send(message: Uint8Array, params = {}) {
    const client = await bareClient(server.url, id, params, ben.headers());
    const saved = new Promise((resolve) => client.socket.on("message", () => client.saved() > 0 && resolve("saved")));
    client.socket.send(message);
    return Promise.race([saved, client.closed]);
  }
  const texts = async () =>
    readThreads(await witness.read(), sheet)
      .flatMap(({ comments }) => comments.map(({ text }) => text))
      .sort();
  return { ...links, owner, ben, benId, ownerId, token, witness, sheet, thread: thread!, made, send, texts };
}

test("the comment link is made on demand, ranks between the others, and ends as they do", async () => {
  const { owner, ben, id, token, viewToken, editToken } = await setUp();
  expect(await ben.data("workspace.open", { id, token: viewToken })).toMatchObject({
    role: "commenter",
    editToken: null,
    commentToken: token,
    viewToken,
  });
  const other = visitor(server.url);
  expect(await other.data("workspace.open", { id, token: viewToken })).not.toHaveProperty("commentToken");
  const roles = [];
  for (const each of [token, undefined, editToken, token, undefined]) roles.push(await other.roleIn(id, each));
  expect(roles).toEqual(["commenter", "commenter", "editor", "editor", "editor"]);
  const socket = await ben.connect(id);
  await owner.data("sharing.revokeLink", { id, role: "commenter" });
  expect([await socket.closed, await ben.roleIn(id, token)]).toEqual([4401, null]);
  expect(await owner.data("workspace.open", { id })).not.toHaveProperty("commentToken");
});

test("a commenter writes, edits and deletes their own comments, also once they have signed up", async () => {
  const { ben, benId, witness, sheet, thread, made, send, texts } = await setUp();
  const rewriting = (from: string, to: string | null) => (doc: Y.Doc) => {
    for (const { id, comments } of readThreads(doc, sheet))
      for (const each of comments) if (each.text === from) editComment(doc, sheet, id, each.id, to);
  };
  const offline = syncAnswer(
    await made(
      (doc) => startThread(doc, sheet, readTopics(doc, sheet)[0]!, { ...saying("Wy?", benId), instructor: true }),
      rewriting("Wy?", "Why?"),
      (doc) => addComment(doc, sheet, thread.id, saying("Reply", benId)),
    ),
  );
  expect(await send(offline)).toBe("saved");
  expect(await texts()).toEqual(["Owner's", "Reply", "Why?"]);
  const begun = readThreads(await witness.read(), sheet).find(({ id }) => id !== thread.id)!;
  expect(begun).toMatchObject({ topic: { label: "S → a" }, comments: [{ by: benId, edited: true }] });
  expect(begun.comments[0]).not.toHaveProperty("instructor");

  await ben.signUp("Ben");
  expect(await send(updateMessage(await made(rewriting("Why?", "How?"), rewriting("Reply", null))))).toBe("saved");
  // Another tab's old copy brings nothing back.
  expect(await send(offline)).toBe("saved");
  expect(await texts()).toEqual(["How?", "Owner's"]);
});

test("a commenter changes nothing else, by update or by step 2", async () => {
  const { benId, witness, sheet, thread, made, send } = await setUp();
  const comments = (doc: Y.Doc) => doc.getMap("comments");
  const [inThread, first] = [`${sheet}/${thread.id}`, thread.comments[0]!.id];
  const message = `${inThread}/${first}`;
  const attempts: Record<string, (doc: Y.Doc) => unknown> = {
    typing: (doc) => firstText(doc).insert(0, "x"),
    erasing: (doc) => firstText(doc).delete(2, 1),
    renaming: (doc) => renameWorkspace(doc, "Mine"),
    "removing a sheet": (doc) => doc.getMap("sheets").delete(sheet),
    "another root": (doc) => doc.getMap("players").set(`${inThread}/message-a`, saying("x")),
    resolving: (doc) => markThread(doc, sheet, thread.id, "resolved", true),
    "deleting a thread": (doc) => markThread(doc, sheet, thread.id, "deleted", true),
    "moving a thread": (doc) => comments(doc).set(`${inThread}/subject`, { kind: "rule", label: "x" }),
    "anchoring a thread": (doc) => comments(doc).set(`${inThread}/anchor`, { from: "", to: "", rule: "" }),
    "editing another's": (doc) => editComment(doc, sheet, thread.id, first, "Mine"),
    "deleting another's": (doc) => editComment(doc, sheet, thread.id, first, null),
    "removing another's": (doc) => comments(doc).delete(message),
    "claiming another's": (doc) =>
      comments(doc).set(message, { ...saying("x", benId), edit: { of: message, count: 9 } }),
    "a type as a comment": (doc) => comments(doc).set(`${inThread}/message-a`, new Y.Text("x")),
    "no text": (doc) => comments(doc).set(`${inThread}/message-a`, { text: 5 }),
    "no such sheet": (doc) => startThread(doc, "none", null, saying("x")),
  };
  const before = Y.encodeStateAsUpdate(await witness.read());
  for (const [name, attempt] of Object.entries(attempts)) {
    const update = await made(attempt);
    const answers = [
      send(updateMessage(update)),
      send(syncAnswer(update)),
      send(syncAnswer(update), { comments: "1" }),
    ];
    expect([name, ...(await Promise.all(answers))]).toEqual([name, 4401, 4401, "saved"]);
  }
  expect(Y.encodeStateAsUpdate(await witness.read())).toEqual(before);
});

test("a demoted editor's comments arrive, and their edits still merge once they may edit again", async () => {
  const { id, token, editToken, witness, sheet, thread, texts } = await setUp();
  const { doc, provider, text } = await stockClient(server.url, id, editToken);
  provider.disconnect();
  text.insert(0, "T -> b\n");
  addComment(doc, sheet, thread.id, saying("Between two edits"));
  text.delete(text.length - 1, 1);
  const hungUp = new Promise((resolve) => provider.once("closed", resolve));
  provider.params.token = token;
  provider.connect();
  expect(await hungUp).toMatchObject({ code: 4401, reason: expect.stringContaining("only comment") });
  expect([await texts(), await witness.text(sheet)]).toEqual([["Between two edits", "Owner's"], "S -> a"]);
  provider.params.token = editToken;
  provider.connect();
  await expect.poll(() => witness.text(sheet)).toBe("T -> b\nS -> ");
  expect(await texts()).toEqual(["Between two edits", "Owner's"]);
});
