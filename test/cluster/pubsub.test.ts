import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { LIMITS, TIMING } from "../../server/limits.ts";
import { RedisPubSub } from "../../server/pubsub/redis.ts";
import { createLog } from "../../server/runtime/log.ts";
import { startRedis, type RedisServer } from "../support/redis.ts";

let redis: RedisServer;
beforeAll(async () => void (redis = await startRedis()));
afterAll(() => redis.dispose());

async function join({ channel = expect.getState().currentTestName!, url = redis.url, pubsubBeatMs = 200 } = {}) {
  const seen = { messages: [] as unknown[], gaps: 0, log: "" };
  const log = createLog("info", { write: (line) => void (seen.log += line) });
  const pubsub = new RedisPubSub(url, channel, log, { ...TIMING, pubsubBeatMs });
  onTestFinished(() => pubsub.close());
  pubsub.subscribe("topic", (message) => seen.messages.push(message));
  pubsub.onGap(() => seen.gaps++);
  await pubsub.tried();
  return Object.assign(seen, { pubsub });
}

async function pair(options = {}) {
  const both = await Promise.all([join(options), join(options)]);
  await expect.poll(() => both.map(({ pubsub }) => pubsub.processes)).toEqual([2, 2]);
  return both;
}

test("a message is heard at once at home, in order elsewhere, once each, and not by another installation", async () => {
  const [[one, two], stranger] = [await pair(), await join({ channel: "another" })];
  two.pubsub.subscribe("topic", () => {
    throw new Error("A listener fails.");
  });
  const messages = [null, 'a "line"\n😀', { list: [1] }];
  for (const message of messages) one.pubsub.publish("topic", message);
  expect(one.messages).toEqual(messages);
  await expect.poll(() => two.messages).toEqual(messages);
  const answered = new Promise((resolve) => one.pubsub.subscribe("answer", resolve));
  two.pubsub.publish("answer", null);
  await answered;
  expect([one.messages, stranger.messages]).toEqual([messages, []]);
});

test("gaps are reported while Redis is away, and messages flow when it is back", async () => {
  const [one, two] = await pair();
  await redis.kill();
  await expect.poll(() => one.pubsub.isConnected).toBe(false);
  one.pubsub.publish("topic", "lost");
  const gaps = two.gaps;
  await expect.poll(() => two.gaps).toBeGreaterThan(gaps + 2);
  await redis.start();
  await expect.poll(() => [one.pubsub.processes, two.pubsub.processes]).toEqual([2, 2]);
  one.pubsub.publish("topic", "heard");
  await expect.poll(() => two.messages).toEqual(["heard"]);
  expect(one.log.match(/cannot be used|is back/g)?.slice(-2)).toEqual(["cannot be used", "is back"]);
});

test("what Redis is too slow to take is dropped, and the others hear of a gap", async () => {
  const [one, two] = await pair({ pubsubBeatMs: 1_000 });
  const megabyte = "x".repeat(2 ** 20);
  redis.freeze();
  for (let bytes = 0; bytes <= LIMITS.unpublishedBytes; bytes += megabyte.length) {
    one.pubsub.publish("filler", megabyte);
    await new Promise(setImmediate);
  }
  one.pubsub.publish("topic", "dropped");
  await new Promise(setImmediate);
  const gaps = two.gaps;
  redis.thaw();
  await expect.poll(() => (one.pubsub.publish("topic", "heard"), two.messages)).toContain("heard");
  await expect.poll(() => two.gaps).toBeGreaterThan(gaps);
  expect(two.messages).not.toContain("dropped");
});

test("a wrong password is logged, but not shown", async () => {
  const { pubsub, log } = await join({ url: redis.url.replace(/:\w+@/, ":hunter2@") });
  expect([pubsub.isConnected, log.includes("WRONGPASS"), log.includes("hunter2")]).toEqual([false, true, false]);
});
