// Four pages type, two on each server, while one part after another fails.
import { afterAll, beforeAll, expect, test } from "vitest";
import { visitor } from "../support/visitor.ts";
import { openPage, startCluster, type Cluster, type Page } from "./cluster.ts";

let cluster: Cluster;
beforeAll(async () => void (cluster = await startCluster()));
afterAll(() => cluster.dispose());

const missingFrom = (text: string, words: string[]): string[] => words.filter((word) => !text.includes(word));

/** Resolves when each page has typed some more or, with `saved`, has had some more acknowledged. */
async function progress(pages: Page[], what: "typed" | "saved"): Promise<void> {
  const counts = () => pages.map((page) => (what === "saved" ? page.acknowledged() : page.typed).length);
  const before = pages.map((page) => page.typed.length);
  await expect.poll(() => counts().every((count, index) => count >= before[index]! + 10)).toBe(true);
}

async function startTyping() {
  const { id, editToken } = await visitor(cluster.urls[0]).create();
  const [forth, back] = [cluster.urls, cluster.urls.toReversed()];
  const pages = await Promise.all([forth, back, forth, back].map((urls) => openPage(urls, id, editToken)));
  for (const page of pages) page.keepTyping();
  await progress(pages, "saved");
  return { id, pages };
}

async function expectAgreement(id: string, pages: Page[]): Promise<void> {
  for (const page of pages) page.stopTyping();
  const typed = pages.flatMap((page) => page.typed);
  await expect.poll(() => pages.flatMap((page) => page.acknowledged())).toEqual(typed);
  await expect.poll(() => pages.flatMap((page) => missingFrom(page.text(), typed))).toEqual([]);
  for (const page of pages) page.close();
  const stored = await cluster.storedText(id);
  expect(stored).toHaveLength("S -> a".length + typed.join("").length);
  expect(pages.map((page) => page.text())).toEqual(pages.map(() => stored));
}

test("a server is killed, and its pages go on at the other", async () => {
  const { id, pages } = await startTyping();
  await cluster.servers[0].kill();
  await progress(pages, "saved");
  await cluster.restart(0);
  pages[0]!.connection.reconnect();
  await progress(pages, "saved");
  await expectAgreement(id, pages);
});

test("Redis is killed: saving goes on, and what was missed arrives though nobody types again", async () => {
  const { id, pages } = await startTyping();
  await cluster.redis.kill();
  await progress(pages, "saved");
  for (const page of pages) page.stopTyping();
  await cluster.redis.start();
  await expectAgreement(id, pages);
});

test("Redis hangs: saving goes on, and edits cross through the database", async () => {
  const { id, pages } = await startTyping();
  cluster.redis.freeze();
  await progress(pages, "saved");
  await expectAgreement(id, pages).finally(cluster.redis.thaw);
});

test("PostgreSQL crashes: nothing is called saved until it is back", async () => {
  const { id, pages } = await startTyping();
  await cluster.postgres.stop("immediate");
  const typedBefore = pages.map((page) => page.typed.length);
  await progress(pages, "typed");
  const savedMeanwhile = pages.flatMap((page, index) => page.acknowledged().slice(typedBefore[index]));
  await cluster.postgres.start();
  expect(savedMeanwhile).toEqual([]);
  await expectAgreement(id, pages);
});

test("everything dies at once, pages too, and all that was acknowledged is in the database", async () => {
  const { id, pages } = await startTyping();
  const killed = [...cluster.servers, cluster.redis].map((part) => part.kill());
  for (const page of pages) page.close();
  await Promise.all([...killed, cluster.postgres.stop("immediate")]);
  await cluster.postgres.start();
  const acknowledged = pages.flatMap((page) => page.acknowledged());
  expect(acknowledged.length).toBeGreaterThanOrEqual(40);
  expect(missingFrom(await cluster.storedText(id), acknowledged)).toEqual([]);
});
