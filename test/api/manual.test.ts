// Whatever the manual points at exists, and so does each page of it that the code points at.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const urlOf = (path: string): URL => new URL(`../../${path}`, import.meta.url);
const read = (path: string): string => readFileSync(urlOf(path), "utf8");
const exists = (path: string): boolean => existsSync(urlOf(path));

function filesIn(folder: string): string[] {
  return readdirSync(urlOf(folder), { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && name !== "dist")
    .flatMap((entry) => (entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : [`${folder}/${entry.name}`]));
}

const FOLDERS = ["app", "docs", "drizzle", "packages", "public", "scripts", "server", "test", ".ci"];
const files = FOLDERS.flatMap(filesIn);
const pages = ["README.md", ...files.filter((path) => path.endsWith(".md"))];

const matchesIn = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, found = ""]) => found);
const withoutBlocks = (page: string): string => read(page).replace(/^```[^]*?^```/gm, "");

const linksIn = (page: string): string[] =>
  matchesIn(withoutBlocks(page).replace(/`[^`]*`/g, ""), /\]\(([^)]+)\)/g).filter((link) => !/^https?:/.test(link));

/** As GitHub makes them of headings. */
const anchorsIn = (page: string): string[] =>
  matchesIn(withoutBlocks(page), /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

function leadsSomewhere(page: string, link: string): boolean {
  const [file, anchor] = link.split("#");
  const target = file ? posix.join(posix.dirname(page), file) : page;
  return exists(target) && (anchor === undefined || anchorsIn(target).includes(anchor));
}

/** A word in backticks that begins with one of the project's folders. A `*` or a NAME in capitals is any name. */
const pathsIn = (page: string): string[] =>
  matchesIn(withoutBlocks(page), /`([^`]+)`/g)
    .flatMap((code) => code.split(/\s/))
    .filter((word) => FOLDERS.some((folder) => word.startsWith(`${folder}/`)));

function isInProject(path: string): boolean {
  const escaped = path.replace(/\/$/, "").replace(/[.[\]()]/g, "\\$&");
  const pattern = new RegExp(`^${escaped.replace(/\*|\b[A-Z]{2,}\b/g, "[^/]+")}(/|$)`);
  return files.some((file) => pattern.test(file));
}

function expectNoneBroken(sources: string[], list: (source: string) => string[], isSound): void {
  const all = sources.flatMap((source) => list(source).map((target) => ({ source, target })));
  expect(all).not.toEqual([]);
  expect(all.filter(({ source, target }) => !isSound(target, source))).toEqual([]);
}

test("every link leads to a file, and to a heading in it", () => {
  expectNoneBroken(pages, linksIn, (link, page) => leadsSomewhere(page, link));
});

test("every path in backticks is in the project", () => {
  expectNoneBroken(pages, pathsIn, isInProject);
});

test("every npm script that is named exists", () => {
  const { scripts } = JSON.parse(read("package.json"));
  expectNoneBroken(
    pages,
    (page) => matchesIn(read(page), /npm run ([\w:]+)/g),
    (name) => name in scripts,
  );
});

test("every page that the code names exists", () => {
  const code = files.filter((path) => /\.(tsx?|js)$/.test(path));
  expectNoneBroken(code, (path) => matchesIn(read(path), /\b(docs\/[\w-]+\.md)/g), exists);
});

test("the README lists every page", () => {
  const listed = linksIn("README.md");
  expect(pages.filter((page) => page.startsWith("docs/") && !listed.includes(page))).toEqual([]);
});
