import { expect, test } from "./support/fixtures.ts";
import { editor, seriousFaults, typeAtEnd } from "./support/page.ts";

const pageOf = (page) => page.getByRole("region", { name: "Page" });

test("notes are typeset for everyone as they are written", async ({ person, workspace }) => {
  const { editUrl, viewUrl } = await workspace({ kind: "notes", text: "# Problem 1\n\n" });
  const [ada, ben] = [await person("Ada", editUrl), await person("Ben", viewUrl)];
  await typeAtEnd(ada, "For $n > 0$: $$a^n b^n$$ and $\\oops$", "Notes");
  await expect(pageOf(ben).getByRole("heading", { name: "Problem 1" })).toBeVisible();
  await expect(pageOf(ben).locator(".katex-display annotation")).toHaveText("a^n b^n");
  await expect(pageOf(ben)).toContainText("\\oops");
  await expect(editor(ben, "Notes")).toHaveCount(0);
  expect(await seriousFaults(ada)).toEqual([]);
});

test("HTML stays text, scripts are not links, and pictures are not loaded", async ({ person, workspace, server }) => {
  const text = [
    "<b>bold</b> <script>document.title = 1</script>",
    "[one](javascript:void(0)) $\\href{javascript:void(0)}{two}$",
    `![plot](${server.url}/plot.png) $\\includegraphics{${server.url}/plot.png}$`,
  ].join("\n\n");
  const { viewUrl } = await workspace({ kind: "notes", text });
  const page = pageOf(await person("Ada", viewUrl));
  await expect(page).toContainText("<b>bold</b> <script>");
  await expect(page.locator("a")).toHaveText(["plot"]);
  await expect(page.locator("b, script, img")).toHaveCount(0);
});

test("rules keep their lines and their stars, and LaTeX's brackets are mathematics", async ({ person, workspace }) => {
  const text = "S -> aSb\nS -> a*b*c\n\nFor \\(a^n\\) and *every* n";
  const page = pageOf(await person("Ada", (await workspace({ kind: "notes", text })).viewUrl));
  await expect(page.locator("annotation")).toHaveText("a^n");
  await expect(page.locator("em")).toHaveText("every");
  expect(await page.locator("p").first().innerText()).toBe("S -> aSb\nS -> a*b*c");
});
