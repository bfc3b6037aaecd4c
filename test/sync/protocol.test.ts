import * as encoding from "lib0/encoding";
import { expect, test } from "vitest";
import { presenceMessage, savedMessage, updateMessage } from "../../server/sync/protocol.ts";

const byLib0 = (...fields) =>
  encoding.encode((encoder) => {
    for (const field of fields) {
      if (typeof field === "number") encoding.writeVarUint(encoder, field);
      else encoding.writeVarUint8Array(encoder, field);
    }
  });

test.each([0, 127, 128, 16_383, 16_384, 2 ** 32, Number.MAX_SAFE_INTEGER])(
  "%i is written as lib0 writes it",
  (number) => {
    const state = new TextEncoder().encode('{"user":"ε"}');
    expect([...savedMessage(number)]).toEqual([...byLib0(100, number)]);
    const entry = { clientId: number, clock: number, state };
    expect([...presenceMessage([entry])]).toEqual([...byLib0(1, byLib0(1, number, number, state))]);
  },
);

test.each([0, 127, 128, 20_000])("an update of %i bytes is written as lib0 writes it", (length) => {
  const update = Uint8Array.from({ length }, (_, i) => i);
  expect([...updateMessage(update)]).toEqual([...byLib0(0, 2, update)]);
});
