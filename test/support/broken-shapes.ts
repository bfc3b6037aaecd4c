// Well-formed Yjs edits that no page of ours would make.
import * as document from "@stackroom/document";
import fc from "fast-check";
import * as Y from "yjs";

const NUMBERS = [NaN, Infinity, -Infinity, 1e308, -1e308, 2 ** 53, -1, 0.5];
const TEXTS = ["", " ", "\0", "\n", "a/b", "__proto__", "constructor", "ε", "'\"", "q".repeat(3000)];
const KINDS = ["grammar", "notes", "pda"];
const ROOTS = ["meta", "sheets", "players", "tests", "comments", "answers"];

const COMMENT = { author: "Ada", time: 1, text: "Why?" };
const MOVE = { read: ["a"], pop: [], push: ["A"] };

/** Puts something under every key that docs/document.md names. */
export function fill(doc: Y.Doc): void {
  document.initializeWorkspace(doc, "Week 1");
  document.addSheet(doc, { kind: "grammar", text: "S -> aSb | a" }, "g");
  document.addSheet(doc, { kind: "notes", text: "# Notes" }, "n");
  const transitions = ["p", "q"].map((to) => ({ from: "p", to, ...MOVE }));
  const pda = { states: ["p", "q"], start: "p", accepting: ["q"], initialStack: [], acceptBy: "final-state" as const };
  document.addSheet(doc, { kind: "pda", pda: { ...pda, transitions } }, "m");
  for (const id of ["g", "m"]) document.startThread(doc, id, document.readTopics(doc, id)[0]!, COMMENT);
  document.setTests(doc, "g", [{ input: "a", expected: "in" }]);
  document.movePlayer(doc, "g", "run", { input: "a", step: 0, by: "Ada" });
  document.movePlayer(doc, "g", "conversion", { to: "cnf", step: 0, by: "Ada" });
  document.setAnswerWord(doc, "g", "inside", 0, "ab");
  document.setAnswerSteps(doc, "g", 0, [{ at: 0, rule: "S → a" }]);
  document.setTick(doc, "g", ["S"], true);
  document.addTraceRow(doc, "g", 0, { state: "p", position: 0, stack: "A" });
}

function formatted<Text extends Y.Text>(text: Text): Text {
  text.insert(0, "S -> a", { bold: { deep: null } });
  text.insertEmbed(2, Object.assign(Object.create(null), { toString: 1 }));
  return text;
}

/** Makers, because a Yjs type can be put in one place only. */
export const ODD_VALUES: (() => unknown)[] = [
  ...[...NUMBERS, ...TEXTS, ...KINDS, null, undefined, true, 10n, [], [[]], [10n], {}, { toString: 1, toJSON: 1 }].map(
    (value) => () => value,
  ),
  ...NUMBERS.map((n) => () => ({
    x: n,
    y: n,
    step: n,
    tree: n,
    order: n,
    time: n,
    input: "a",
    text: "a",
    to: "cnf",
    expected: "in",
  })),
  ...NUMBERS.map((at) => () => [{ at, rule: "S → a" }]),
  ...TEXTS.map((t) => () => ({
    read: [t],
    pop: [t],
    push: [t, t],
    kind: "rule",
    label: t,
    from: t,
    to: t,
    rule: t,
    input: t,
  })),
  ...TEXTS.map((text) => () => [text]),
  () => Uint8Array.of(1, 2),
  () => new Y.Map(),
  () => new Y.Map([["order", 10n]]),
  () => Y.Array.from([1, "a"]),
  () => formatted(new Y.Text()),
  () => formatted(new Y.XmlText()),
  () => new Y.XmlElement("script"),
  () => new Y.Doc(),
];

export type Harm = (doc: Y.Doc) => void;

function typesIn(type: unknown): (Y.Map<unknown> | Y.Text)[] {
  if (type instanceof Y.Map) return [type, ...[...type.values()].flatMap(typesIn)];
  return type instanceof Y.Text ? [type] : [];
}

const typesOf = (doc: Y.Doc) => ROOTS.flatMap((name) => typesIn(doc.getMap(name)));

/** Every key that the document has, and in each map some that it may lack. */
export function placesIn(doc: Y.Doc): [Y.Map<unknown>, string][] {
  return typesOf(doc)
    .filter((type) => type instanceof Y.Map)
    .flatMap((map) =>
      [...new Set([...map.keys(), "deleted", "__proto__", "\0"])].map((key): [Y.Map<unknown>, string] => [map, key]),
    );
}

/** Embeds, formatting, and a list's items, in every text. */
export function harmTexts(doc: Y.Doc, at = 1): void {
  for (const text of typesOf(doc).filter((type) => type instanceof Y.Text)) {
    const index = at % (text.length + 1);
    text.insertEmbed(index, { image: "x" });
    text.insertEmbed(index, new Y.Map());
    text.format(0, index + 1, { bold: true });
    Y.Array.prototype.insert.call(text, index, [7, Uint8Array.of(1)]);
  }
}

/** Writes to each root as if it were a text, a list and a piece of XML. */
export function harmRoots(doc: Y.Doc): void {
  const other = new Y.Doc();
  ROOTS.forEach((name, i) => {
    if (i % 3 === 0) formatted(other.getText(name));
    else if (i % 3 === 1) other.getArray(name).push([1, new Y.Map()]);
    else other.getXmlFragment(name).push([new Y.XmlElement("b")]);
  });
  Y.applyUpdate(doc, Y.encodeStateAsUpdate(other));
}

export const harms: fc.Arbitrary<Harm> = fc.oneof(
  {
    weight: 12,
    arbitrary: fc
      .tuple(fc.noBias(fc.nat()), fc.noBias(fc.constantFrom(...ODD_VALUES)))
      .map(([place, make]) => (doc: Y.Doc) => {
        const places = placesIn(doc);
        const [map, key] = places[place % places.length]!;
        map.set(key, make());
      }),
  },
  fc.nat().map((at) => (doc: Y.Doc) => harmTexts(doc, at)),
  fc.constant(harmRoots),
);
