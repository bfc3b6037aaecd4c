import { movePlayer, readPlayer } from "@stackroom/document";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { placeForWord } from "../../app/_workspace/run-place.ts";

test.each([{ choices: [{ at: 0, rule: "S → aSb" }] }, { path: ["first", "second"] }])(
  "%j stays with its word, also after another word was tried",
  (byHand) => {
    const doc = new Y.Doc();
    function tryWord(input) {
      movePlayer(doc, "sheet", "run", { ...placeForWord(readPlayer(doc, "sheet", "run"), input), by: "Ben" });
      const { choices, path } = readPlayer(doc, "sheet", "run");
      return { choices, path };
    }
    movePlayer(doc, "sheet", "run", { input: "aabb", step: 1, by: "Ada", ...byHand });
    expect(["aabb", "a a b b", "ab", "", "aabb"].map(tryWord)).toEqual([byHand, byHand, {}, {}, byHand]);
  },
);
