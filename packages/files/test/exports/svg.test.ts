import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import { FONT_FILES, pngSizeOf, writeFile, type Subject, type WriteOptions } from "../../src/index.ts";
import { ANBN, grammarOf, MACHINE, machineNamed, POSITIONS } from "./examples.ts";

const { resolve } = createRequire(import.meta.url);
const fonts = new Map(
  FONT_FILES.map((file) => [
    file,
    readFileSync(resolve(`@fontsource/${/^stix-two-\w+/.exec(file)![0]}/files/${file}`)),
  ]),
);

const within = (element: XmlElement): XmlElement[] =>
  element.children.filter((child) => child instanceof XmlElement).flatMap((child) => [child, ...within(child)]);

function picture(subject: Subject, options?: WriteOptions) {
  const file = writeFile(subject, "svg", { ...options, fonts });
  const root = parseXml(new TextDecoder().decode(file.bytes)).root!;
  const all = (name: string): XmlElement[] => within(root).filter((element) => element.name === name);
  const outlines = new Map(all("path").map(({ attributes }) => [`#${attributes.id}`, attributes.d]));
  /** The outlines of each line of text. */
  const lines = all("g").map((line) => within(line).map(({ attributes }) => outlines.get(attributes["xlink:href"]!)));
  return { ...file, root, all, lines };
}

test("a machine has its states where the canvas has them, and a second ring if accepting", () => {
  const rings = picture({ pda: MACHINE, positions: POSITIONS }).all("rect").slice(1);
  expect(rings.map(({ attributes: { x, y, width } }) => [x, y, width])).toEqual([
    ["72", "22", "56"],
    ["282", "22", "56"],
    ["286.5", "26.5", "47"],
  ]);
});

test("text is outlines, each written once, and is told in the description", () => {
  const { root, all, lines, bytes } = picture({ title: "Pairs", pda: MACHINE });
  expect(new Set(within(root).map(({ name }) => name))).toEqual(
    new Set(["title", "desc", "defs", "path", "rect", "g", "use"]),
  );
  // Five labels of five signs, and two names of two.
  expect(lines.flat().filter(Boolean)).toHaveLength(29);
  expect(within(all("defs")[0]!)).toHaveLength(new Set("a,ε→AbBcdq01").size);
  expect(all("title")[0]!.text).toBe("Pairs");
  expect(all("desc")[0]!.text).toContain("From q1 to q1: a, A → ε");
  expect(bytes.length).toBeLessThan(16_000);
});

test("a tree has a label for each node, in the page's colours", () => {
  const { all } = picture({ grammar: ANBN }, { view: "tree", word: "ab" });
  const [variable, terminal, empty] = ["#3535ad", "#99400c", "#5e606b"];
  expect(all("g").map(({ attributes }) => attributes.fill)).toEqual([variable, terminal, variable, empty, terminal]);
  expect(all("title")[0]!.text).toBe("A parse tree of ab");
});

test("two trees stand side by side", () => {
  const subject = { grammar: grammarOf("E -> E+E | a") };
  const labels = (options) => picture(subject, { word: "a+a+a", ...options }).all("g");
  const xs = (groups) => groups.map(({ attributes }) => parseFloat(attributes.transform.slice("translate(".length)));
  const [both, first, second] = [{ view: "two-trees" }, { view: "tree" }, { view: "tree", tree: 2 }]
    .map(labels)
    .map(xs);
  expect(both.slice(0, first.length)).toEqual(first);
  const shifts = second.map((x, i) => Math.round(both[first.length + i] - x));
  expect(Math.max(...shifts) - Math.min(...shifts)).toBeLessThanOrEqual(1);
  expect(Math.min(...both.slice(first.length))).toBeGreaterThan(Math.max(...first));
  expect(second).not.toEqual(first);
});

test("users' text stays text", () => {
  const name = `</desc><script>"&`;
  const { all } = picture({ title: `${name}\0\ud800`, pda: machineNamed(name) });
  expect(all("script")).toEqual([]);
  expect(all("title")[0]!.text).toBe(`${name}U+0000U+D800`);
  expect(all("desc")[0]!.text).toContain(`Start: ${name}.`);
});

test("Greek, Cyrillic, accents and signs come from the fonts, composed or not", () => {
  const named = (name: string) => picture({ pda: machineNamed(name) });
  expect(named("αЖő⊥□").remarks).toEqual([]);
  expect(named("Ο\u0301").lines.at(-1)).toEqual(named("Ό").lines.at(-1));
});

test("a character that the fonts lack is drawn, unlike any other, and reported", () => {
  const { lines, remarks } = picture({ pda: machineNamed("中文\u200b") });
  expect(new Set(lines.at(-1)!.filter(Boolean)).size).toBe(3);
  expect(remarks).toEqual([expect.stringContaining("U+4E2D, U+6587")]);
});

test("a PNG is three times the size, unless that is more than a canvas holds", () => {
  const sizeOf = (x: number): { own: number; png: number } => {
    const { root, bytes } = picture({ pda: MACHINE, positions: new Map([...POSITIONS, ["q1", { x, y: 50 }]]) });
    return { own: Number(root.attributes.width), png: pngSizeOf(bytes).width };
  };
  expect(sizeOf(300).png).toBe(3 * sizeOf(300).own);
  expect(sizeOf(15_000).png).toBeCloseTo(8192, -1);
});

test("what has no picture is refused, with what has one", () => {
  expect(() => picture({ grammar: ANBN })).toThrow("or a view from: tree, two-trees.");
  const states = [...MACHINE.states, ...Array.from({ length: 299 }, (_, i) => `p${i}`)];
  expect(() => picture({ pda: { ...MACHINE, states } })).toThrow("at most 300 states, and this one needs 301");
});
