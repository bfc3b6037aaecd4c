// A class with a live lesson, for trying the classroom without preparing anything.
import type { Services } from "./changes.ts";
import { createClass } from "./classes.ts";
import { setGrouping, type Presence } from "./grouping.ts";
import { addItem } from "./items.ts";
import { createLesson, updateLesson } from "./lessons.ts";
import type { ItemSource } from "./views.ts";

const MIRROR_MACHINE = `start: s
accept: f
s -> p: ε, ε -> $
p -> p: a, ε -> A
p -> p: b, ε -> B
p -> q: c, ε -> ε
q -> q: a, A -> ε
q -> q: b, B -> ε
q -> f: ε, $ -> ε`;

/** No demonstration is the answer to an exercise here. */
const ITEMS: ItemSource[] = [
  { from: "text", kind: "grammar", title: "A grammar for palindromes", text: "S -> aSa | bSb | a | b | ε" },
  { from: "library", id: "words-of-a-grammar" },
  { from: "library", id: "grammar-anbn" },
  { from: "library", id: "grammar-brackets" },
  { from: "library", id: "ambiguous-sums" },
  { from: "text", kind: "pda", title: "A PDA for mirrored words", text: MIRROR_MACHINE },
  { from: "library", id: "pda-anbn" },
];

export async function createDemo(
  services: Services & { feeds: Presence },
  userId: string,
): Promise<{ classId: string; lessonId: string }> {
  const classId = await createClass(services.db, userId, "Demonstration class");
  const lesson = await createLesson(services, classId, "From grammars to stacks");
  for (const source of ITEMS) await addItem(services, lesson, userId, source);
  await setGrouping(services, lesson, { mode: "random", size: 2, present: true });
  await updateLesson(services, lesson, { status: "live" });
  return { classId, lessonId: lesson.id };
}
