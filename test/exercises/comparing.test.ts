import { readPda, testPda } from "@stackroom/automata";
import { expect, test } from "vitest";
import { separateAnswers, studyAnswers } from "../../server/exercises/comparing.ts";
import { LIBRARY } from "../../server/exercises/library/index.ts";

const exercise = LIBRARY.find(({ id }) => id === "pda-anbn");
const machine = (moves: string) => ({ pda: readPda(`start: p\naccept: p\n${moves}`).pda });
const [any, twice, even] = [
  machine("p -> p: a, ε -> A"),
  machine("p -> q: a, ε -> ε\nq -> p: ε, ε -> ε"),
  machine("p -> q: a, ε -> ε\nq -> p: a, ε -> ε"),
];

test("machines with one wrong language share a signature", () => {
  const each = [any, twice, even].map((answer) => ({ answer }));
  const [first, second, third] = studyAnswers({ exercise, each }).map(({ signature }) => signature);
  expect([first, second === first, third === first]).toEqual([expect.any(String), true, false]);
});

test("two machines are separated by a word that their texts bear out, and never by a lead that is none", () => {
  const each = [
    [even, any],
    [twice, any],
  ].map((couple) => ({ couple, leads: [["a", "b"], ["a"]] }));
  const [found, none] = separateAnswers({ exercise, each });
  expect([found, none]).toMatchObject([{ word: ["a"], notation: "pda", first: false }, null]);
  expect([found.accepting, found.rejecting].flatMap((text) => testPda(readPda(text).pda, [["a"]]))).toEqual([
    true,
    false,
  ]);
});
