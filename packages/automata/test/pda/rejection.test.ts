import { expect, test } from "vitest";
import { grammarToPda, runPda } from "../../src/pda/index.ts";
import { grammarOf, pdaOf } from "../support/models.ts";
import { anbn, doubler, mirror } from "./machines.ts";

const rejectionOf = (pda, text) => runPda(pda, [...text]).rejection;
const ALL_READ = "The whole word can be read, but no run ends in acceptance: this one ";

test("a run that is stuck names its state, the next symbol and the top of the stack", () => {
  expect(rejectionOf(anbn, "aaba")).toEqual({
    position: 3,
    run: [0, 1, 1, 2],
    explanation:
      "No run reads more than 3 of the 4 symbols (aab): this one is stuck in q, where no move applies with “a” next in the input and A on top of the stack.",
  });
});

test("a run goes on through ε-moves until it is really stuck", () => {
  expect(rejectionOf(anbn, "abb")).toEqual({
    position: 2,
    run: [0, 1, 2, 4],
    explanation:
      "No run reads more than 2 of the 3 symbols (ab): this one is stuck in f, which no move leaves, with “b” next in the input.",
  });
  const { pda } = grammarToPda(grammarOf("S -> a S b | c"));
  expect(rejectionOf(pda, "ac").run).toEqual([0, 1, 3, 2, 5]);
});

test("a symbol that the machine never reads is pointed out", () => {
  expect(rejectionOf(anbn, "x").explanation).toBe(
    "No run reads the first symbol: this one stops in p before x, which no move of this machine reads.",
  );
});

test("after the whole word, the part of the acceptance condition that fails is named", () => {
  expect(rejectionOf(anbn, "aab").explanation).toBe(`${ALL_READ}stops in q, which is not an accepting state.`);
  expect(rejectionOf(mirror("c"), "abc").explanation).toBe(
    `${ALL_READ}stops in q with b a still on the stack, which must be empty.`,
  );
  expect(rejectionOf(mirror("c"), "a").explanation).toBe(
    `${ALL_READ}stops in p, which is not an accepting state, with a still on the stack, which must be empty.`,
  );
});

test("the empty word has a sentence of its own", () => {
  expect(rejectionOf(mirror("c"), "").explanation).toBe(
    "No run accepts the empty word: this one stops in p, which is not an accepting state.",
  );
});

test("a long stack is cut short", () => {
  expect(rejectionOf(mirror("ε", "empty-stack"), "ab".repeat(20) + "a").explanation).toMatch(/with (\w ){12}… still/);
});

test("half of a move does not count as progress", () => {
  const pda = pdaOf("p a b,ε/ε f; p a c,ε/ε f; s ε,ε/ε p; s ε,ε/ε p", { start: "s", accepting: ["f"] });
  expect(rejectionOf(pda, "aa")).toEqual({
    position: 0,
    run: [2],
    explanation:
      "No run reads the first symbol: this one is stuck in p, where no move applies with “aa” next in the input and an empty stack.",
  });
});

test("an endless ε-loop is shown up to its entrance", () => {
  expect(rejectionOf(pdaOf("p a,ε/ε q; q ε,ε/X q"), "aa")).toEqual({
    position: 1,
    run: [0],
    explanation:
      "No run reads more than 1 of the 2 symbols (a): this one reaches q, from where the machine can go on moving but never gets to read the next a.",
  });
});

test("a run that is too long to list is left out, and the sentence says so", () => {
  const pda = { ...doubler(30, "p a,Z/ε q"), initialStack: ["D30", "Z"] };
  expect(rejectionOf(pda, "aa")).toMatchObject({
    position: 1,
    run: [],
    explanation: expect.stringContaining("too many to show"),
  });
});
