import { startServer } from "../support/server-process.ts";
import { addState, connect, stateOf, toggleAccepting } from "./support/canvas.ts";
import { expect, test, WITH_MOTION, WITH_SERVICE_WORKER } from "./support/fixtures.ts";
import { button, editor, rulesIn, shareLink, sheetTab, status, submitWord, textOf, typeAtEnd } from "./support/page.ts";

test.use({ ...WITH_SERVICE_WORKER, ...WITH_MOTION });

const GRAMMAR = "S -> ASA | aB\nA -> B | S\nB -> b | ε";
const bodies = ["AA1", "AS", "SA", "UaB", "a"];
const IN_CNF = { S0: bodies, S: bodies, A: [...bodies, "b"], B: ["b"], A1: ["SA"], Ua: ["a"] };

const stackOf = (page) => page.getByRole("list", { name: "Stack" }).getByRole("listitem");

test("two classmates edit, convert and simulate, and find it all after the server is killed", async ({ person }) => {
  let server = await startServer();
  try {
    const one = await person("One", server.url);
    await button(one, "Start a blank workspace").click();
    const link = await shareLink(one, "Edit link");
    const two = await person("Two", link.replace("127.0.0.1", "classroom.test"));

    await test.step("both type the grammar", async () => {
      await typeAtEnd(one, "S -> ASA | aB\n");
      await expect.poll(() => textOf(two)).toBe("S -> ASA | aB\n");
      await typeAtEnd(two, "A -> B | S\n");
      await expect(editor(one).getByText("Two")).toBeVisible();
      await expect.poll(() => textOf(one)).toContain("A -> B | S\n");
      await typeAtEnd(one, "B -> b | ");
      await button(one, "Insert epsilon, the empty string").click();
      await expect.poll(() => textOf(two)).toBe(GRAMMAR);
    });

    await test.step("one converts it, and both see the result", async () => {
      await button(two, "Convert to CNF").click();
      for (const page of [one, two]) await expect.poll(() => rulesIn(page, "Result")).toEqual(IN_CNF);
    });

    await test.step("together they draw the machine for 0ⁿ1ⁿ", async () => {
      for (const page of [one, two]) await sheetTab(page, "PDA").click();
      await addState(one, { x: 110, y: 300 });
      await addState(one, { x: 290, y: 300 });
      await expect(stateOf(two, "q1")).toBeVisible();
      await addState(two, { x: 470, y: 420 });
      await addState(two, { x: 650, y: 420 });
      await connect(one, "q0", "q1", "ε, ε -> $");
      await connect(two, "q1", "q1", "0, ε -> 0");
      await connect(one, "q1", "q2", "1, 0 -> ε");
      await connect(two, "q2", "q2", "1, 0 -> ε");
      await connect(one, "q2", "q3", "ε, $ -> ε");
      await toggleAccepting(one, "q0");
      await toggleAccepting(two, "q3");
    });

    await test.step("one steps through 0011, and the other follows", async () => {
      await submitWord(one, "0011");
      await expect(two.getByText("Accepted", { exact: true })).toBeVisible();
      const moments = ["q1 $", "q1 0 $", "q1 0 0 $", "q2 0 $", "q2 $", "q3 empty"];
      for (const [state, ...stack] of moments.map((moment) => moment.split(" "))) {
        await button(one, "Next step").click();
        await expect(stackOf(two)).toHaveText(stack);
        await expect(two.getByTestId("current-state")).toHaveText(state);
      }
      await expect(two.getByText("Last moved by One.")).toBeVisible();
    });

    await test.step("00111 is rejected", async () => {
      await submitWord(two, "00111");
      for (const page of [one, two]) await expect(page.getByText("Rejected", { exact: true })).toBeVisible();
    });

    await test.step("the server is killed, and a third browser finds everything", async () => {
      for (const page of [one, two]) await expect(status(page)).toHaveText("Saved");
      await server.kill();
      await expect(status(one)).toHaveText("Offline");
      // Nobody is left who could send the document again.
      for (const page of [one, two]) await page.close();
      server = await startServer({ dataDir: server.dataDir, port: server.port });

      const three = await person("Three", link);
      await expect.poll(() => textOf(three)).toBe(GRAMMAR);
      await expect.poll(() => rulesIn(three, "Result")).toEqual(IN_CNF);
      await sheetTab(three, "PDA").click();
      await expect(three.getByRole("textbox", { name: "Word", exact: true })).toHaveValue("00111");
      await submitWord(three, "000111");
      await expect(three.getByText("Accepted", { exact: true })).toBeVisible();
      await expect(three.getByText("Step 0 of 8")).toBeVisible();
    });
  } finally {
    await server.dispose();
  }
});
