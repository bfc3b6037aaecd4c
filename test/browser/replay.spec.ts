import { expect, test } from "./support/fixtures.ts";
import { join, prepare } from "./support/lesson.ts";
import { button, call, feedback, PHONE, seriousFaults, status, textOf, typeAtEnd } from "./support/page.ts";

test("an instructor scrubs from a group's copied start, past its authors and its checks", async ({
  person,
  server,
}) => {
  const { teacher, lessonId, code } = await prepare(person, server);
  const scan = async (name) => join(await person("Guest", `${server.url}/join/${code}`, PHONE), name);
  const [ada, ben] = [await scan("Ada"), await scan("Ben")];
  await button(teacher, "Start lesson").click();
  await typeAtEnd(ada, "S -> aSb");
  await expect(status(ada)).toHaveText("Saved");
  await call(teacher, "lesson.setGrouping", { lessonId, mode: "random", size: 2 });
  await expect.poll(() => textOf(ben)).toBe("S -> aSb");
  await typeAtEnd(ben, " | ab");
  await button(ben, "Check").click();
  await expect(feedback(ada)).toContainText("Missing word");
  await expect.poll(() => textOf(ada)).toBe("S -> aSb | ab");
  await typeAtEnd(ada, "");
  for (const key of ["Backspace", "Backspace", "e", "p", "s"]) await ada.keyboard.press(key);
  await button(ada, "Check").click();
  await expect(feedback(ben)).toContainText("Right");

  await teacher.getByRole("button", { name: /^Group 1, .*Right/ }).click();
  await button(teacher, "Replay").click();
  const [slider, text] = [teacher.getByRole("slider"), teacher.getByRole("group", { name: "Text" })];
  const caption = teacher.getByRole("group", { name: "Replay" }).getByRole("status");
  await expect(teacher.getByRole("list", { name: "Authors" }).getByRole("listitem")).toHaveText(["Ben", "Ada"]);
  await expect(text.getByTitle("Ada")).toHaveText("eps");
  await slider.press("Home");
  await expect(caption).toHaveText("Starts from a copy of a member's earlier answer");
  await expect(text).toHaveText("S -> aSb");
  await slider.press("PageDown");
  await expect(caption).toHaveText("Check 1: Wrong");
  await expect(text.getByTitle("Ben")).toHaveText("| ab");
  expect(await seriousFaults(teacher)).toEqual([]);
  await slider.press("ArrowRight");
  await expect(caption).toHaveText("Ada deleted “b”");
  await teacher.getByTitle("Check 2: Right").click();
  await expect(text).toHaveText("S -> aSb | eps");
  await button(teacher, "Previous check").click();
  await button(teacher, "Play").click();
  await expect(slider).toHaveAttribute("aria-valuetext", /^Now/);
});
