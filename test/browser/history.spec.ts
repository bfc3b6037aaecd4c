import { expect, test } from "./support/fixtures.ts";
import { button, seriousFaults, status, textOf, typeAtEnd } from "./support/page.ts";

const versions = (page) => page.getByRole("list", { name: "Versions" }).getByRole("button");
const preview = (page) => page.getByRole("group", { name: "Preview" });

test("a version is named, previewed and restored for all, and the restore is undone", async ({ person, workspace }) => {
  const { editUrl, viewUrl } = await workspace({ kind: "grammar", text: "S -> a" });
  const [ada, viewer] = [await person("Ada", editUrl), await person("Bo", viewUrl)];
  await typeAtEnd(ada, " | b");
  await expect.poll(() => textOf(viewer)).toBe("S -> a | b");
  await expect(status(ada)).toHaveText("Saved");
  await ada.context().setOffline(true);
  await button(ada, "History").click();
  await expect(ada.getByText("History could not be loaded")).toBeVisible();
  await ada.context().setOffline(false);
  await expect(status(ada)).toHaveText("Saved");
  await button(ada, "History").click();
  await ada.getByRole("textbox", { name: "Version name" }).fill("Two rules");
  await button(ada, "Save name").click();
  await expect(versions(ada).nth(1)).toContainText(/Two rules.*Ada changed Grammar/);

  await button(viewer, "History").click();
  await versions(viewer).nth(1).click();
  await expect(preview(viewer).getByRole("listitem")).toHaveText(["+Added: S → b"]);
  await expect(preview(viewer).getByRole("button")).toHaveCount(0);
  await viewer.getByRole("slider").press("ArrowLeft");
  await expect(viewer.getByRole("group", { name: "Replay" }).getByRole("status")).toHaveText("Ada typed “b”");
  await button(viewer, "Close").click();

  // Without takes, as in a workspace from an earlier release, the slider goes by the versions.
  await viewer.route("**/history.replay", (route) => route.fulfill({ json: { result: { data: { takes: [] } } } }), {
    times: 1,
  });
  await button(viewer, "History").click();
  for (const text of ["S -> a | b", "S -> a"]) {
    await viewer.getByRole("slider").press("ArrowLeft");
    await expect(viewer.getByRole("group", { name: "Text" })).toHaveText(text);
  }
  await button(viewer, "Close").click();

  await versions(ada).last().click();
  await ada.getByRole("combobox", { name: "Difference to show" }).selectOption("now");
  await expect(preview(ada).getByRole("listitem")).toHaveText(["−Removed: S → b"]);
  expect(await seriousFaults(ada)).toEqual([]);
  await button(ada, "Restore this version").click();
  await expect.poll(() => textOf(viewer)).toBe("S -> a");
  await ada.keyboard.press("ControlOrMeta+z");
  await expect.poll(() => textOf(viewer)).toBe("S -> a | b");

  await button(ada, "History").click();
  for (const key of ["Home", "ArrowRight", "ArrowRight"]) await ada.getByRole("slider").press(key);
  await expect(ada.getByRole("group", { name: "Text" })).toHaveText("S -> a |");
  await button(ada, "Restore this moment").click();
  await expect.poll(() => textOf(viewer)).toBe("S -> a |");
  await button(ada, "History").click();
  await versions(ada).last().click();
  await button(ada, "Restore this sheet").click();
  await expect.poll(() => textOf(viewer)).toBe("S -> a");
  await typeAtEnd(ada, "\nA -> c");
  await button(ada, "Undo").click();
  await expect.poll(async () => (await textOf(viewer)).replace("\nA -> c", "!")).toMatch(/^S -> a( \|!|! \|)$/);
});
