import fc from "fast-check";
import { expect, test } from "vitest";
import { patchBetween, patched } from "../src/index.ts";

const sent = (value) => JSON.parse(JSON.stringify(value));

const inOrder = (_key, part) =>
  part && typeof part === "object" && !Array.isArray(part)
    ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1)))
    : part;

// Few keys and values, so that two of these have much in common.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, 0, 1, "a", "#a", false),
    fc.array(tie("value"), { maxLength: 5 }),
    fc.array(fc.record({ id: fc.constantFrom("a", "b", "c"), more: tie("value") }), { maxLength: 5 }),
    fc.dictionary(fc.constantFrom("id", "set", "constructor", "__proto__"), tie("value")),
  ),
}));

test("a patch that has been through JSON makes the second value of the first, and leaves that alone", () => {
  fc.assert(
    fc.property(value.map(sent), value.map(sent), (before, after) => {
      const [copy, patch] = [sent(before), patchBetween(before, after)];
      expect(JSON.stringify(patch ? patched(before, sent(patch)) : before, inOrder)).toBe(
        JSON.stringify(after, inOrder),
      );
      expect(JSON.stringify(before)).toBe(JSON.stringify(copy));
      expect(patchBetween(before, copy)).toBeNull();
    }),
    { seed: 1, numRuns: 2_000 },
  );
});

test("a newcomer in the middle of a list costs one entry, and the others stay the objects that they were", () => {
  const before = { people: Array.from({ length: 300 }, (_, i) => ({ id: String(i), hand: false })) };
  const after = sent(before);
  after.people.splice(100, 0, { id: "new", hand: false });
  after.people[201].hand = true;
  const patch = patchBetween(before, after);
  const raised = { from: 200, patch: { keys: { hand: { set: true } } } };
  expect(patch).toEqual({
    keys: { people: { list: [[0, 100], { set: after.people[100] }, [100, 100], raised, [201, 99]] } },
  });
  expect(patched(before, patch).people[300]).toBe(before.people[299]);
});
