import { readSheets } from "@stackroom/document";
import { harmRoots, harmTexts, ODD_VALUES, placesIn } from "../support/broken-shapes.ts";
import { stateOf } from "./support/canvas.ts";
import { expect, test } from "./support/fixtures.ts";
import { button, sheetTab, status, textOf, typeAtEnd } from "./support/page.ts";
import { withScript } from "./support/script.ts";

const PLACES = [{}, 5, { item: { client: "a", clock: -1 } }, { tname: "tests" }, { type: { client: 1, clock: 1e300 } }];

test("a client that writes nonsense harms nobody's page", async ({ person, workspace, server }) => {
  const {
    id,
    editToken: token,
    editUrl,
    viewUrl,
  } = await workspace(
    { kind: "grammar", text: "S -> aSb" },
    { kind: "pda", text: "start: p\naccept: q\np -> q: a, ε -> A" },
  );
  const [ada, ben] = [await person("Ada", editUrl), await person("Ben", viewUrl)];
  const complaints = [];
  ada.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  await expect(status(ada)).toHaveText("Saved");
  await sheetTab(ben, "PDA").click();

  await withScript(server.url, id, token, async (doc, provider) => {
    const [grammar, pda] = readSheets(doc).map((sheet) => sheet.id);

    await test.step("in its presence", async () => {
      await ada.getByRole("button", { name: /^People here/ }).click();
      for (const [i, odd] of PLACES.entries()) {
        const user = { name: `Odd ${i}`, color: "red; background: url(/x)" };
        const canvas = { sheet: pda, pointer: { x: 1e308, y: odd }, selection: [odd] };
        provider.awareness.setLocalState({ user, sheet: odd, tool: odd, canvas, cursor: { anchor: odd, head: odd } });
        await expect(ada.getByRole("button", { name: `Follow Odd ${i}` })).toBeVisible();
      }
      await ada.keyboard.press("Escape");
    });

    await test.step("in a text, and at the roots", async () => {
      doc.transact(() => harmTexts(doc, 6));
      harmRoots(doc);
      await expect.poll(() => textOf(ada)).toMatch(/^S -> a\uFFFC+Sb$/);
      await typeAtEnd(ada, " | c");
      await expect.poll(() => doc.getMap("sheets").get(grammar).get("text").toString()).toBe("S -> aSb | c");
    });

    await test.step("in a machine and the players", async () => {
      const fields = placesIn(doc).filter(([, key]) =>
        /^(position|name|move|order|start|initialStack|title)$/.test(key),
      );
      for (const make of ODD_VALUES) {
        doc.transact(() => {
          for (const [map, key] of fields) map.set(key, make());
          for (const sheet of [grammar, pda]) {
            for (const kind of ["run", "conversion"]) doc.getMap("players").set(`${sheet}/${kind}`, make());
          }
        });
        // Each value is drawn before the next replaces it.
        for (const page of [ada, ben]) await page.evaluate(() => new Promise(requestAnimationFrame));
        await expect(ben.getByText("could not be drawn")).toHaveCount(0);
      }
      await expect(stateOf(ben, "q′")).toBeAttached();
    });
    // Last, because the server hangs up on a presence that is no object.
    for (const state of [{ user: [] }, [], "text", 5]) provider.awareness.setLocalState(state);
  });

  await ben.reload();
  await sheetTab(ben, "Grammar").click();
  await typeAtEnd(ada, " | d");
  await expect.poll(() => textOf(ben)).toMatch(/^S -> a\uFFFC+Sb \| c \| d$/);
  await expect(ben.locator(".cm-ySelectionCaret")).toContainText("Ada");
  await button(ada, "History").click();
  await ada.getByRole("list", { name: "Versions" }).getByRole("button").last().click();
  await button(ada, "Restore this version").click();
  await expect.poll(() => textOf(ben)).toBe("S -> aSb");
  await expect(status(ada)).toHaveText("Saved");
  await expect(ada.getByText("could not be drawn")).toHaveCount(0);
  expect(complaints).toEqual([]);
});
