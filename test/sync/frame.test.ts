import { expect, test } from "vitest";
import { frameOf } from "../../server/sync/frame.ts";

// The last two headers are RFC 6455's own examples (5.7).
test.each([
  [125, "827d"],
  [126, "827e007e"],
  [65_535, "827effff"],
  [256, "827e0100"],
  [65_536, "827f0000000000010000"],
])("a message of %i bytes is framed as %s", (length, header) => {
  const message = Buffer.alloc(length, "stack");
  expect(frameOf(message).equals(Buffer.concat([Buffer.from(header, "hex"), message]))).toBe(true);
});
