import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { connect, createServer, type AddressInfo, type Socket } from "node:net";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { writeTo } from "../../server/sync/wire.ts";

test("bytes arrive whole and in order, also when the socket takes only some of them", async () => {
  const server = createServer();
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const reader = connect((server.address() as AddressInfo).port, "127.0.0.1");
  const [wire] = (await once(server, "connection")) as [Socket];
  const pieces = [10, 2 ** 24, 10].map((length) => randomBytes(length));
  writeTo(wire, pieces[0]!);
  // The stream counts only what went through it.
  if (process.platform !== "win32") expect(wire.bytesWritten).toBe(0);
  for (const piece of pieces.slice(1)) writeTo(wire, piece);
  expect(wire.writableLength).toBeGreaterThan(0);
  wire.end();
  expect((await buffer(reader)).equals(Buffer.concat(pieces))).toBe(true);
});
