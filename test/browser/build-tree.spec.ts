import { expect, test } from "./support/fixtures.ts";
import { formGroups, join } from "./support/lesson.ts";
import { button, call, feedback, PHONE, seriousFaults, status } from "./support/page.ts";

const variable = (page, name) => page.getByRole("group", { name: "Your tree" }).getByRole("button", { name });
const leaves = (page) => page.getByRole("definition").first();

test("two students build one tree, by touch and by keyboard", async ({ person, server }) => {
  const teacher = await person("Teacher", `${server.url}/join`);
  const { classId } = await call(teacher, "class.create", { name: "Automata" });
  const { lessonId } = await call(teacher, "lesson.create", { classId, title: "Trees" });
  await call(teacher, "lesson.addItem", { lessonId, source: { from: "library", id: "tree-with-empty-leaves" } });
  await teacher.goto(`${server.url}/lesson/${lessonId}`);
  const link = `${server.url}/join/${await teacher.getByTestId("join-code").textContent()}`;
  const ada = await join(await person("Guest", link, PHONE), "Ada");
  const ben = await join(await person("Guest", link), "Ben");
  await formGroups(teacher, "Random groups");
  await button(teacher, "Start lesson").click();

  await button(ada, "S → AB").tap();
  await expect(leaves(ben)).toHaveText("AB");
  await ada.context().setOffline(true);
  for (const rule of ["A → aAb", "A → aAb", "A → ε"]) await button(ada, rule).tap();
  await variable(ben, /^S, the root/).focus();
  for (const key of ["ArrowDown", "ArrowRight", "Enter", "Enter", "Enter", "Enter", "ControlOrMeta+z"])
    await ben.keyboard.press(key);
  await button(ben, "B → ε").click();
  await ada.context().setOffline(false);
  await expect(leaves(ada)).toHaveText("aabbbbcc");

  await button(ada, "Check").tap();
  await expect(feedback(ben)).toContainText("Look 2 levels below the root, where you use A → aAb");
  expect(await seriousFaults(ada)).toEqual([]);
  await variable(ada, /wrong$/).tap();
  await button(ada, "A → ε").tap();
  await expect(feedback(ada)).toContainText("Your answer has changed");
  await expect(status(ada)).toHaveText("Saved");
  await ada.reload();
  await expect(leaves(ada)).toHaveText("abbbcc");
  await button(ada, "Check").tap();
  await expect(feedback(ben)).toContainText("the leaves spell abbbcc");
  await expect(teacher.getByRole("img", { name: "Tree, with 14 nodes" })).toBeVisible();

  await ada.context().setOffline(true);
  await variable(ada, /^A, 2 below the root/).tap();
  for (const rule of ["A → aAb", "A → ε"]) await button(ada, rule).tap();
  await variable(ben, /^A, 1 below the root/).click();
  await button(ben, "A → ε").click();
  await ada.context().setOffline(false);
  await expect(leaves(ada)).toHaveText("bbcc");
  await button(ada, "Bring it back").tap();
  await expect(leaves(ben)).toHaveText("aabbbbcc");
  await expect(button(ada, "Bring it back")).toHaveCount(0);
  await button(ada, "Undo your last edit").tap();
  await expect(leaves(ben)).toHaveText("bbcc");
});

test("a tree larger than a phone keeps its rules, its fault and the focus in sight", async ({ person, server }) => {
  const teacher = await person("Teacher", `${server.url}/join`);
  const { classId } = await call(teacher, "class.create", { name: "Automata" });
  const { lessonId } = await call(teacher, "lesson.create", { classId, title: "Trees" });
  await call(teacher, "lesson.addItem", { lessonId, source: { from: "library", id: "tree-of-equal-counts" } });
  // Homework has a banner that stays at the top of the screen.
  await call(teacher, "lesson.update", { lessonId, status: "homework" });
  const { linkCode } = await call(teacher, "class.showCode", { classId });
  const ada = await join(await person("Guest", `${server.url}/join/${linkCode}`, PHONE), "Ada");

  for (let level = 0; level < 12; level++) await button(ada, "S → aSbS").tap();
  await expect(variable(ada, /^S, 12 below the root, variable 1/)).toBeInViewport({ ratio: 1 });
  const [banner, undo] = [await ada.getByText(/^Homework/).boundingBox(), button(ada, "Undo your last edit")];
  expect((await undo.boundingBox()).y).toBeGreaterThan(banner.y + banner.height);

  await variable(ada, /^S, 12 below the root, variable 1/).focus();
  await ada.keyboard.press("ControlOrMeta+z");
  await expect(button(ada, "S → aSbS")).toBeFocused();

  await button(ada, "Check").tap();
  await expect(feedback(ada)).toBeInViewport();
  await expect(variable(ada, /wrong$/)).toBeInViewport();
});
