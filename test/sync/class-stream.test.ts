import { sseStreamProducer } from "@trpc/server/unstable-core-do-not-import";
import { expect, onTestFinished, test } from "vitest";
import { Feeds } from "../../server/classroom/feed.ts";
import { stream } from "../../server/classroom/stream.ts";
import { LocalPubSub, sessionsTopic } from "../../server/pubsub/pubsub.ts";

test("a stream that fails while its reader is behind tells the reader, and does not end the process", async () => {
  const unhandled: unknown[] = [];
  const note = (error: unknown) => unhandled.push(error);
  process.on("unhandledRejection", note);
  onTestFinished(() => void process.off("unhandledRejection", note));

  const pubsub = new LocalPubSub();
  let isRefused = false;
  const data = stream(new Feeds(undefined as never, pubsub), pubsub, {
    classId: "class",
    userId: "ada",
    view: async () => (pubsub.publish(sessionsTopic("ada"), null), { shown: true }),
    isAllowed: async () => false,
    refusal: () => ((isRefused = true), new Error("Not yours.")),
    signal: new AbortController().signal,
  });
  const events = sseStreamProducer({ data, ping: { enabled: true }, formatError: ({ error }) => error.message });
  const reader = events.pipeThrough(new TextDecoderStream()).getReader();
  let text = (await reader.read()).value!;
  await expect.poll(() => isRefused).toBe(true);
  await new Promise(setImmediate);
  expect(unhandled).toEqual([]);
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) text += chunk.value;
  expect(text).toContain("Not yours.");
});
