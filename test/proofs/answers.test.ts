import { expect, test } from "vitest";
import { LIBRARY } from "../../server/exercises/library/index.ts";
import { PAIRS } from "./pairs.ts";
import { checkAnswer } from "../../packages/automata/src/exercise/index.ts";

test("each language in the library has two answers", () => {
  const asked = LIBRARY.filter(({ task }) => ["write-grammar", "build-pda", "convert-grammar"].includes(task.kind));
  const lacking = asked.filter((exercise) => PAIRS.filter((pair) => pair.exercise === exercise).length < 2);
  expect(lacking.map(({ id }) => id)).toEqual([]);
});

test("the answers pass, and at least four in five are proved", () => {
  const verdicts = PAIRS.map(({ name, exercise, answer }) => ({ name, ...checkAnswer(exercise, answer) }));
  expect(verdicts.filter(({ correct }) => !correct)).toEqual([]);
  const proved = verdicts.filter(({ checkedUpTo }) => checkedUpTo === null);
  expect(proved.length / verdicts.length).toBeGreaterThanOrEqual(0.8);
});
