// Sets up a lesson, and finds its parts on the page.
import { button, call } from "./page.ts";

/** A class with a lesson that has not started, and its dashboard. */
export async function prepare(person, server) {
  const teacher = await person("Teacher", `${server.url}/join`);
  const { classId } = await call(teacher, "class.create", { name: "Automata" });
  const { lessonId } = await call(teacher, "lesson.create", { classId, title: "Counting" });
  for (const source of [
    { from: "library", id: "grammar-anbn" },
    { from: "library", id: "pda-anbn" },
    { from: "text", kind: "grammar", title: "Brackets", text: "S -> (S)S | eps" },
  ])
    await call(teacher, "lesson.addItem", { lessonId, source });
  const { items } = await call(teacher, "lesson.get", { lessonId });
  await teacher.goto(`${server.url}/lesson/${lessonId}`);
  const code = await teacher.getByTestId("join-code").textContent();
  return { teacher, classId, lessonId, code, titles: items.map(({ title }) => title) };
}

export async function join(page, name) {
  await page.getByLabel("Your name").fill(name);
  await button(page, "Join").click();
  await page.waitForURL(/\/learn\//);
  return page;
}

export async function formGroups(teacher, how) {
  await teacher.getByRole("button", { name: /^Groups/ }).click();
  await teacher.getByLabel("How to group").selectOption({ label: how });
  await button(teacher, "Form groups").click();
  await button(teacher, "Close").click();
}

export const step = (page, title) =>
  page.getByRole("navigation", { name: "Lesson" }).getByRole("button", { name: title });
