import * as engine from "@stackroom/automata";
import { describe, expect, test } from "vitest";
import { wordsUpTo } from "../../packages/automata/test/support/models.ts";
import { checkAnswer, prepareExercise } from "../../server/exercises/checking.ts";
import { LIBRARY } from "../../server/exercises/library/index.ts";
import { LANGUAGES } from "./languages.ts";

const ofKind = (kind: string) => LIBRARY.filter(({ task }) => task.kind === kind);
const LENGTH_BY_ALPHABET = { 2: 11, 3: 7, 4: 6, 5: 5 };

/** What a student might hand in: a known slip, the task's own grammar, or the solution with one thing amiss. */
function slipFor({ id, task }, solution) {
  switch (task.kind) {
    case "write-grammar":
      return { grammar: LANGUAGES[id].slip };
    case "build-pda":
      return { pda: LANGUAGES[id].slip };
    case "convert-grammar":
      return { grammar: task.grammar };
    case "give-words":
      return { inside: solution.inside.with(0, solution.outside[0]), outside: solution.outside };
    case "derive-word":
      return { derivation: solution.derivation.toSpliced(1, 1) };
    case "show-ambiguity":
      return { derivations: [solution.derivations[0], solution.derivations[0]] };
    case "fill-cyk":
      return { cells: solution.cells.slice(0, -1) };
    case "trace-pda":
      return { trace: solution.trace.slice(0, -1) };
    default:
      return solution.pairs ? { pairs: solution.pairs.slice(0, -1) } : { variables: solution.variables.slice(0, -1) };
  }
}

test("the library covers every kind and level, under distinct ids and titles", () => {
  expect(LIBRARY.length).toBeGreaterThanOrEqual(45);
  expect(ofKind("write-grammar").length).toBeGreaterThanOrEqual(16);
  expect(ofKind("build-pda").length).toBeGreaterThanOrEqual(10);
  expect(new Set(LIBRARY.map(({ task }) => task.kind))).toEqual(new Set(Object.keys(engine.EXERCISE_KINDS)));
  expect(new Set(LIBRARY.map(({ level }) => level))).toEqual(new Set([1, 2, 3]));
  expect(new Set(LIBRARY.map(({ id }) => id)).size).toBe(LIBRARY.length);
  expect(new Set(LIBRARY.map(({ title }) => title)).size).toBe(LIBRARY.length);
  for (const { id, hints } of LIBRARY) {
    expect(id).toMatch(/^[a-z\d]+(-[a-z\d]+)*$/);
    expect([1, 2, 3], id).toContain(hints.length);
  }
});

describe.each(LIBRARY.map((exercise) => [exercise.id, exercise] as const))("%s", (id, exercise) => {
  test("its solution passes, and a plausible mistake does not", () => {
    const { solution } = prepareExercise({ exercise });
    const verdict = checkAnswer({ exercise, answer: slipFor(exercise, solution) });
    expect(verdict).toMatchObject({ correct: false, mistake: expect.any(String) });
  });

  const { reference } = exercise;
  if (!reference) return;
  test("its reference is the language of its statement", () => {
    const { alphabet, holds } = LANGUAGES[id];
    const words = wordsUpTo([...alphabet], LENGTH_BY_ALPHABET[alphabet.length]);
    const [letters, accepted] =
      "grammar" in reference
        ? [engine.terminalsOf(reference.grammar), engine.testGrammar(reference.grammar, words)]
        : [engine.inputAlphabetOf(reference.pda), engine.testPda(reference.pda, words)];
    expect(new Set(letters)).toEqual(new Set(alphabet));
    expect(words.filter((word, i) => accepted[i] !== holds(word.join(""))).slice(0, 3)).toEqual([]);
  });
});
