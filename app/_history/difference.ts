// What differs between two snapshots, sheet by sheet. States and transitions are matched by id, so a rename is one
// change, and not a change to every arrow.
import { printLabel, readGrammar, stackAsWritten, type Rule } from "@stackroom/automata";
import type { Machine, SheetSnapshot, Snapshot } from "@stackroom/document";
import { diffArrays } from "diff";

export type Mark = "added" | "removed" | "same";
export type Marked<Item> = { mark: Mark; item: Item };
export type SheetPair = { id: string; before?: SheetSnapshot; after?: SheetSnapshot };

const MAX_LINES = 1_000;
const CONTEXT_LINES = 2;

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const marked = <Item>(mark: Mark, items: Item[]): Marked<Item>[] => items.map((item) => ({ mark, item }));

export function changedSheets(before: Snapshot, after: Snapshot): SheetPair[] {
  const pairs = new Map<string, SheetPair>(after.sheets.map((sheet) => [sheet.id, { id: sheet.id, after: sheet }]));
  for (const sheet of before.sheets) pairs.set(sheet.id, { ...pairs.get(sheet.id), id: sheet.id, before: sheet });
  return [...pairs.values()].filter((pair) => !isSame(pair.before, pair.after));
}

/** What only one side has. */
export function setChanges<Item>(
  before: Item[],
  after: Item[],
  keyOf: (item: Item) => string = JSON.stringify,
): Marked<Item>[] {
  const without = (items: Item[], others: Item[]): Item[] => {
    const keys = new Set(others.map((item) => keyOf(item)));
    return items.filter((item) => !keys.has(keyOf(item)));
  };
  return [...marked("removed", without(before, after)), ...marked("added", without(after, before))];
}

/** The lines that changed, with a few around them. */
export function lineChanges(before: string, after: string): Marked<string>[] {
  const [old, fresh] = [before ? before.split("\n") : [], after ? after.split("\n") : []];
  const pieces = diffArrays(old, fresh, { maxEditLength: MAX_LINES });
  if (!pieces) return [...marked("removed", old), ...marked("added", fresh)];
  return pieces.flatMap(({ added, removed, value }, i) => {
    if (added || removed) return marked(added ? "added" : "removed", value);
    const head = i > 0 ? value.slice(0, CONTEXT_LINES) : [];
    const tail = i < pieces.length - 1 ? value.slice(-CONTEXT_LINES) : [];
    return marked("same", value.length > head.length + tail.length + 1 ? [...head, "⋯", ...tail] : value);
  });
}

function rulesOf(text: string): Rule[] | undefined {
  if (text.trim() === "") return [];
  try {
    return readGrammar(text).grammar?.rules;
  } catch {
    // Past the reader's limits, the lines still tell the difference.
    return undefined;
  }
}

/** Empty unless both texts can be read. */
export function ruleChanges(before: string, after: string): Marked<Rule>[] {
  const [old, fresh] = [rulesOf(before), rulesOf(after)];
  return old && fresh ? setChanges(old, fresh) : [];
}

type Fact = { key: string; text: string };

function factsOf(machine: Machine | undefined): Fact[] {
  if (!machine) return [];
  const { states, transitions, start, initialStack, acceptBy, convention } = machine;
  const names = new Map(states.map(({ id, name }) => [id, name]));
  const settings = [
    `Accepts by ${acceptBy.replaceAll("-", " ")}`,
    `The stack starts ${initialStack.length > 0 ? `with ${stackAsWritten(initialStack, convention).join(" ")}` : "empty"}`,
    `Notation: ${convention}`,
  ];
  return [
    ...states.map(({ id, name, accepting }) => {
      const text = `State ${name}${id === start ? ", start" : ""}${accepting ? ", accepting" : ""}`;
      return { key: text, text };
    }),
    ...transitions.map(({ from, to, move }) => ({
      key: JSON.stringify([from, to, move]),
      text: `${names.get(from)} → ${names.get(to)}: ${printLabel(move, convention)}`,
    })),
    ...settings.map((text) => ({ key: text, text })),
  ];
}

export function machineChanges(before: Machine | undefined, after: Machine | undefined): Marked<string>[] {
  return setChanges(factsOf(before), factsOf(after), (fact) => fact.key).map(({ mark, item }) => ({
    mark,
    item: item.text,
  }));
}
