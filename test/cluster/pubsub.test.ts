import { Redis } from "ioredis";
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
    one.pubsub.publish("class/filler", megabyte);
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

/** A client of Redis itself. */
function client(): Redis {
  const raw = new Redis(redis.url);
  onTestFinished(() => raw.disconnect());
  return raw;
}

test("a room's messages go only to those who follow it, from the moment that they are subscribed", async () => {
  const [[one, two], raw] = [await pair(), client()];
  const heard: unknown[] = [];
  const stops: (() => void)[] = [];
  const rooms = Array.from({ length: 50 }, (_, i) => `sync/rooms/${i}`);
  for (const room of rooms) {
    stops.push(two.pubsub.subscribe(room, (message) => heard.push(message)));
    await two.pubsub.subscribed(room);
    // Nobody else listens, so Redis has nobody else to send it to.
    const channel = `${expect.getState().currentTestName}:${room}`;
    expect(await raw.pubsub("NUMSUB", channel)).toEqual([channel, 1]);
    one.pubsub.publish(room, room);
  }
  await expect.poll(() => heard).toEqual(rooms);

  // Who asks as they subscribe hears the answer.
  one.pubsub.subscribe("class/a", (message) => message === "asks" && one.pubsub.publish("class/a", "answer"));
  await one.pubsub.subscribed("class/a");
  two.pubsub.subscribe("class/a", (message) => heard.push(message));
  two.pubsub.publish("class/a", "asks");
  await expect.poll(() => heard.slice(rooms.length)).toEqual(["asks", "answer"]);

  for (const stop of stops) stop();
  await expect.poll(() => raw.pubsub("CHANNELS", "*:sync/rooms/*")).toEqual([]);
});

test("a subscription that Redis is slow to confirm, or that was cut, ends in a gap and then holds", async () => {
  const [one, two] = await pair();
  const heard: unknown[] = [];
  redis.freeze();
  two.pubsub.subscribe("class/a", (message) => heard.push(message));
  await two.pubsub.subscribed("class/a");
  for (const mend of [() => redis.thaw(), () => client().client("KILL", "TYPE", "pubsub")]) {
    const gaps = two.gaps;
    await mend();
    await expect.poll(() => two.gaps).toBeGreaterThan(gaps);
    heard.length = 0;
    await expect.poll(() => (one.pubsub.publish("class/a", "heard"), heard)).toContain("heard");
  }
});

test("a server of 0.3.0, which has only the common channel, is told of a gap and then of everything", async () => {
  const [own, [listener, speaker]] = [await join(), [client(), client()]];
  const channel = expect.getState().currentTestName!;
  const [heard, packets]: [unknown[], [string, number, ...unknown[]][]] = [[], []];
  own.pubsub.subscribe("class/a", (message) => heard.push(message));
  await listener.on("message", (_channel, text) => packets.push(JSON.parse(text))).subscribe(channel);
  await expect.poll(() => packets.length).toBeGreaterThan(0);
  own.pubsub.subscribe("class/a", (message) => message === "old" && own.pubsub.publish("class/a", "new"));
  await speaker.publish(channel, JSON.stringify(["old server", 1, ["class/a", "old"]]));
  await expect.poll(() => packets.flat()).toContainEqual(["class/a", "new"]);
  const numbers = packets.filter(([sender]) => sender !== "old server").map(([, number]) => number);
  expect([heard, numbers.at(-1)! - numbers[0]! >= numbers.length]).toEqual([["old", "new"], true]);
});

test("a wrong password is logged, but not shown", async () => {
  const { pubsub, log } = await join({ url: redis.url.replace(/:\w+@/, ":hunter2@") });
  expect([pubsub.isConnected, log.includes("WRONGPASS"), log.includes("hunter2")]).toEqual([false, true, false]);
});
