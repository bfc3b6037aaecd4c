// What differs between two lists or texts, as marked rows.
import { clsx } from "clsx";
import { diffArrays } from "diff";
import type { ReactNode } from "react";
import { useSome } from "./use-some.tsx";

type Mark = "added" | "removed" | "same";
export type Marked<Item> = { mark: Mark; item: Item };

const ROWS_SHOWN = 60;
const MAX_LINES = 1_000;
const CONTEXT_LINES = 2;

export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
const marked = <Item,>(mark: Mark, items: Item[]): Marked<Item>[] => items.map((item) => ({ mark, item }));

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
function lineChanges(before: string, after: string): Marked<string>[] {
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

const MARKS = {
  added: { sign: "+", said: "Added: ", look: "bg-good-soft" },
  removed: { sign: "−", said: "Removed: ", look: "bg-bad-soft" },
  same: { sign: "", said: "", look: "text-muted" },
};

export function Changes({ rows }: { rows: Marked<ReactNode>[] }): ReactNode {
  const [shown, more] = useSome(rows, ROWS_SHOWN);
  if (rows.length === 0) return null;
  return (
    <div>
      <ul className="overflow-hidden rounded-lg border font-math text-base">
        {shown.map(({ mark, item }, i) => (
          <li key={i} className={clsx("flex min-h-7 items-baseline gap-2 px-2 py-0.5", MARKS[mark].look)}>
            <span aria-hidden className="w-3 shrink-0">
              {MARKS[mark].sign}
            </span>
            <span className="min-w-0 wrap-anywhere whitespace-pre-wrap">
              <span className="sr-only">{MARKS[mark].said}</span>
              {item}
            </span>
          </li>
        ))}
      </ul>
      {more}
    </div>
  );
}

export const LineChanges = ({ before, after }: { before: string; after: string }): ReactNode =>
  before !== after && <Changes rows={lineChanges(before, after)} />;
