// One student is one record, on any device, and keeps what they made whatever happens to their group.
import { expect, test } from "./support/fixtures.ts";
import { join, prepare, step } from "./support/lesson.ts";
import { button, call, editor, feedback, PHONE, seriousFaults, status, textOf, typeAtEnd } from "./support/page.ts";

const [RIGHT, WRONG, OTHER] = ["S -> aSb | eps", "S -> aSb | ab", "S -> aS | b"];

const expectText = (page, text) => expect.poll(() => textOf(page)).toBe(text);
const dialog = (page, name) => page.getByRole("dialog", { name });

/** Open homework, on which each works alone. `answer` lets a student in, who types a grammar. */
async function setHomework(person, server) {
  const { teacher, classId, lessonId, code } = await prepare(person, server);
  await call(teacher, "lesson.update", { lessonId, status: "homework" });
  const arrive = (origin = server.url) => person("Guest", `${origin}/join/${code}`, PHONE);
  async function answer(name, text) {
    const student = await join(await arrive(), name);
    await editor(student).fill(text);
    await expect(status(student)).toHaveText("Saved");
    return student;
  }
  const grades = async () =>
    (await call(teacher, "class.gradebook", { classId })).rows.map(
      ({ student, grades: [{ correct, attempts }] }) => `${student.name} ${correct} ${attempts}`,
    );
  return { teacher, classId, lessonId, code, arrive, answer, grades };
}

async function check(page, verdict) {
  await button(page, "Check").click();
  await expect(feedback(page)).toContainText(verdict);
}

async function giveName(page, name) {
  await page.getByLabel("Your name").fill(name);
  await button(page, "Join").click();
}

test("a student goes on from other devices, and a name alone lets nobody in", async ({ person, server }) => {
  const { teacher, code, arrive, answer, grades } = await setHomework(person, server);
  const ada = await answer("Ada", RIGHT);
  await check(ada, "Right, and proved");

  await button(ada, "You are Ada").click();
  const personal = await dialog(ada).getByLabel("Personal code").textContent();
  expect(await seriousFaults(ada)).toEqual([]);
  await button(ada, "Close").click();
  const tablet = await person("Guest", `${server.url}/join#me=${personal}`, PHONE);
  await button(tablet, "Go on as Ada").click();
  await expectText(tablet, RIGHT);

  const stranger = await arrive();
  await giveName(stranger, "ada");
  await button(stranger, "Yes, ask my instructor to let me in").click();
  await expect(teacher.getByText("Ada is online on another device.")).toBeVisible();
  await button(teacher, "Refuse as Ada").click();
  await expect(stranger.getByText("Your instructor did not confirm that you are Ada.")).toBeVisible();
  await button(stranger, "Back").click();
  await button(stranger, "Join").click();
  await button(stranger, "No, I am someone else").click();
  await join(stranger, "Ada King");
  await expectText(stranger, "");

  // Next week the laptop has another address, where no browser has a cookie.
  const elsewhere = await arrive(server.url.replace(/\/\/[^:]+/, "//classroom.test"));
  await giveName(elsewhere, "Ada");
  await button(elsewhere, "Yes, ask my instructor to let me in").click();
  const number = await elsewhere.getByLabel("Your number").textContent();
  expect(await seriousFaults(elsewhere)).toEqual([]);
  await elsewhere.reload();
  await expect(elsewhere.getByLabel("Your number")).toHaveText(number);
  await expect(teacher.getByText(`Their screen shows ${number}.`)).toBeVisible();
  await button(teacher, "Let in as Ada").click();
  await expectText(elsewhere, RIGHT);

  await tablet.goto(`${server.url}/join/${code}`);
  await expect(tablet.getByText("This browser is in the class as Ada.")).toBeVisible();
  await button(tablet, "Not you?").click();
  await button(tablet, "Leave, and join as yourself").click();
  await join(tablet, "Ben");
  await expectText(tablet, "");
  expect(await grades()).toEqual(["Ada true 1", "Ada King null 0", "Ben null 0"]);

  await button(ada, "You are Ada").click();
  await button(ada, "New code").click();
  await button(ada, "Get a new code").click();
  await expect(elsewhere.getByText("You are no longer in this class")).toBeVisible();
  const renewed = await dialog(ada, "You are Ada").getByLabel("Personal code").textContent();
  await button(ada, "Not you? Leave").click();
  await button(ada, "Leave").click();
  await button(ada, "use your personal code").click();
  await ada.getByLabel("Personal code").fill(personal);
  await button(ada, "Go on").click();
  await expect(ada.getByText("No student has this personal code.")).toBeVisible();
  await ada.getByLabel("Personal code").fill(renewed.toLowerCase().replaceAll("-", " "));
  await button(ada, "Go on").click();
  await button(ada, "Go on as Ada").click();
  await expectText(ada, RIGHT);
});

test("the sign-in page says whose grades an account would get, and lets the next person decline them", async ({
  person,
  server,
}) => {
  const { answer, grades } = await setHomework(person, server);
  const lab = await answer("Ada", RIGHT);
  await check(lab, "Right, and proved");
  await lab.goto(`${server.url}/account`);
  const notice = lab.getByText("This browser is in “Automata” as Ada.");
  await expect(notice).toBeVisible();
  expect(await seriousFaults(lab)).toEqual([]);
  await button(lab, "That is not me").click();
  await button(lab, "Leave on this device").click();
  await expect(notice).toBeHidden();
  await call(lab, "account.signUp", { name: "Ben", email: `ben.${Date.now()}@example.edu`, password: "a long stack" });
  expect(await call(lab, "student.classes")).toEqual([]);
  expect(await grades()).toEqual(["Ada true 1"]);
});

test("an instructor merges two rows while both are at work, and no answer or attempt is lost", async ({
  person,
  server,
}) => {
  const { teacher, classId, answer, grades } = await setHomework(person, server);
  const [laptop, phone] = [await answer("Ada", WRONG), await answer("A. L.", RIGHT)];
  await check(laptop, "Not yet");
  await check(phone, "Right, and proved");
  await teacher.goto(`${server.url}/class/${classId}`);
  await button(teacher, "Options for A. L.").click();
  await teacher.getByRole("menuitem", { name: "Merge into another student" }).click();
  await teacher.getByLabel("The same person as").selectOption({ index: 1 });
  await button(teacher, "Merge the two").click();
  await expect(teacher.getByText("Students (1)")).toBeVisible();
  expect(await grades()).toEqual(["Ada true 2"]);

  await expect(button(phone, "You are Ada")).toBeVisible();
  await expectText(phone, WRONG);
  await button(phone, "See it").click();
  await button(phone, "Use this answer").click();
  await expectText(laptop, RIGHT);
});

test("regrouping asks first, and leaves every answer within its author's reach", async ({ person, server }) => {
  const { teacher, classId, lessonId, answer } = await setHomework(person, server);
  const [ada, ben] = [await answer("Ada", OTHER), await answer("Ben", RIGHT)];
  await check(ben, "Right, and proved");
  await ada.context().setOffline(true);
  await typeAtEnd(ada, " | c");

  await teacher.goto(`${server.url}/class/${classId}/lesson/${lessonId}`);
  await teacher.getByLabel("Students work").press("ArrowDown");
  await button(teacher, "Regroup…").click();
  await expect(dialog(teacher)).toContainText("Each group goes on with one member’s answer");
  expect((await call(teacher, "lesson.get", { lessonId })).grouping.mode).toBe("alone");
  await button(teacher, "Regroup").click();
  await expect(ben.getByText("Ada, Ben")).toBeVisible();

  await ada.context().setOffline(false);
  await expectText(ada, RIGHT);
  await expect(ada.getByText("Right for Ben, but not yet for you")).toBeVisible();
  await expect(ada.getByText(/Your last edits .* are kept under Earlier answers/)).toBeVisible();
  await teacher.goto(`${server.url}/lesson/${lessonId}`);
  await expect(teacher.getByText("Right for 1 of 2")).toBeVisible();
  await expect(button(ben, "See it")).toBeHidden();

  await button(ada, "Earlier answers").click();
  await expect(dialog(ada).locator("pre")).toHaveText([`${OTHER} | c`, OTHER]);
  expect(await seriousFaults(ada)).toEqual([]);
  await button(ada, "Use this answer").first().click();
  await expectText(ben, `${OTHER} | c`);
  await button(ben, "Earlier answers").click();
  await expect(dialog(ben).locator("pre")).toHaveText([RIGHT]);
  await button(ben, "Close").click();

  await ben.context().setOffline(true);
  await typeAtEnd(ben, " | d");
  await call(teacher, "lesson.update", { lessonId, status: "closed" });
  await ben.context().setOffline(false);
  await expect(ben.getByText(/Your last edits .* are kept under Earlier answers/)).toBeVisible();
  await ben.reload();
  await ben
    .getByRole("button", { name: /^Counting/ })
    .or(editor(ben))
    .first()
    .click();
  await expectText(ben, `${OTHER} | c`);
  await button(ben, "Earlier answers").click();
  await expect(dialog(ben).locator("pre")).toHaveText([`${OTHER} | c | d`, RIGHT]);
});

test("a machine's text with an error stays within reach when its group changes", async ({ person, server }) => {
  const { teacher, lessonId, arrive } = await setHomework(person, server);
  const ada = await join(await arrive(), "Ada");
  const text = "start: p\np -> q: a, ε -> X\nq ->";
  await step(ada, "A PDA").click();
  await button(ada, "Text").click();
  await editor(ada, "Machine").fill(text);
  await call(teacher, "lesson.setGrouping", { lessonId, mode: "random", size: 2 });
  await button(ada, "See it").click();
  await expect(dialog(ada).locator("pre")).toHaveText(text);
});

test("deleting an account names the student whose grades would go with it", async ({ person, server }) => {
  const { answer } = await setHomework(person, server);
  const page = await answer("Ada", RIGHT);
  await call(page, "account.signUp", { name: "Ben", email: "leaving@example.edu", password: "a long stack" });
  await page.goto(`${server.url}/account`);
  await page.getByRole("button", { name: /^Delete your account/ }).click();
  await expect(dialog(page)).toContainText("in 1 class that you joined as “Ada”.");
});
