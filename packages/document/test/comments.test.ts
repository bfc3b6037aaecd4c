import * as Y from "yjs";
import { expect, it } from "vitest";
import { addComment, anchorThreads, markThread, readThreads, readTopics, startThread } from "../src/index.ts";
import { addState, addTransition, removeParts, textOf, updateState } from "../src/index.ts";
import { at, copyOf, merge, move, workspaceWith } from "./support.ts";

const say = (text, time = 1000) => ({ author: "Ada", time, text });

/** A thread on S → aSb. */
function commentedGrammar() {
  const { doc, id } = workspaceWith({ kind: "grammar", text: "S -> aSb | c\n" });
  const thread = startThread(doc, id, readTopics(doc, id)[0], say("Why?"));
  return { doc, id, thread, text: textOf(doc, id), topic: () => readThreads(doc, id)[0].topic };
}

it("follows a rule through edits before it and within it", () => {
  const { text, topic } = commentedGrammar();
  text.insert(8, "b");
  text.insert(0, "S -> d\n");
  expect(topic()).toEqual({ kind: "rule", label: "S → aSbb", from: 12, to: 16 });
});

it("stays on a rule while the text has an error", () => {
  const { text, topic } = commentedGrammar();
  text.insert(0, "-> x\n");
  expect(topic()).toEqual({ kind: "rule", label: "S → aSb", from: 10, to: 13 });
});

it("finds a rule that was edited, cut, pasted and edited again", () => {
  const { doc, id, text, topic } = commentedGrammar();
  text.insert(8, "b");
  anchorThreads(doc, id, "all");
  text.delete(5, 7);
  expect(topic()).toBeNull();
  text.insert(7, "S → a S b b");
  anchorThreads(doc, id, "moved");
  text.insert(12, "a");
  expect(topic()).toMatchObject({ from: 11, to: 19 });
});

it("says what a deleted rule was, and finds it when it is retyped", () => {
  const { doc, id, text, topic } = commentedGrammar();
  text.delete(0, text.length);
  expect(readThreads(doc, id)).toMatchObject([{ subject: { kind: "rule", label: "S → aSb" }, topic: null }]);
  text.insert(0, "S->c|aSb");
  expect(topic()).toEqual({ kind: "rule", label: "S → aSb", from: 5, to: 8 });
});

it("follows a state's name, and outlives the state and its transitions", () => {
  const { doc, id } = workspaceWith({ kind: "pda" });
  const state = addState(doc, id, { ...at(0), name: "p" });
  addTransition(doc, id, { from: state, to: state, move: move("a", "", "A") });
  readTopics(doc, id).forEach((topic, i) => startThread(doc, id, topic, say("Hm", i)));
  updateState(doc, id, state, { name: "r" });
  expect(readThreads(doc, id).map(({ topic }) => topic.label)).toEqual(["r to r: a, ε → A", "r"]);
  removeParts(doc, id, [state]);
  expect(readThreads(doc, id)).toMatchObject([
    { subject: { kind: "transition", label: "p to p: a, ε → A" }, topic: null },
    { subject: { kind: "state", label: "p" }, topic: null },
  ]);
});

it("keeps concurrent replies, after the question whatever the clocks say", () => {
  const { doc, id, thread } = commentedGrammar();
  const other = copyOf(doc);
  addComment(doc, id, thread, say("One", 1));
  markThread(doc, id, thread, "resolved", true);
  markThread(doc, id, thread, "deleted", true);
  addComment(other, id, thread, say("Two", 2));
  merge(doc, other);
  expect(readThreads(other, id)).toEqual([]);
  markThread(doc, id, thread, "deleted", false);
  merge(doc, other);
  const [{ comments, resolved }] = readThreads(doc, id);
  const [first, ...replies] = comments.map(({ text }) => text);
  expect([first, replies.sort(), resolved]).toEqual(["Why?", ["One", "Two"], true]);
  expect(readThreads(other, id)).toEqual(readThreads(doc, id));
});

it("refuses an empty or a huge comment, and leaves nothing behind", () => {
  const { doc, id } = workspaceWith({ kind: "pda" });
  expect(() => startThread(doc, id, null, say(" "))).toThrow("needs some text");
  expect(() => startThread(doc, id, null, say("x".repeat(4001)))).toThrow("at most 4000");
  expect(doc.getMap("comments").size).toBe(0);
});

it("reads what it can of damaged records", () => {
  const { doc, id, thread, topic } = commentedGrammar();
  const set = (key, value) => doc.getMap("comments").set(`${id}/${key}`, value);
  set(`${thread}/anchor`, { from: "!", to: "////", rule: "" });
  set(`${thread}/message-x`, new Y.Map());
  set("odd/subject", 7);
  set("odd/message-x", { author: {}, time: 1e300, text: "Still here" });
  set("silent/resolved", true);
  expect(topic()).toMatchObject({ label: "S → aSb" });
  expect(readThreads(doc, id).slice(1)).toMatchObject([
    { subject: { kind: "sheet" }, comments: [{ author: "", time: 0, text: "Still here" }] },
  ]);
});
