import type { SheetSnapshot, Snapshot } from "@stackroom/document";
import type { ReactNode } from "react";
import { ContentDifference } from "../_sheets/sheet-view.tsx";
import { isSame, setChanges } from "../_ui/changes.tsx";

export type SheetPair = { id: string; before?: SheetSnapshot; after?: SheetSnapshot };

export function changedSheets(before: Snapshot, after: Snapshot): SheetPair[] {
  const pairs = new Map<string, SheetPair>(after.sheets.map((sheet) => [sheet.id, { id: sheet.id, after: sheet }]));
  for (const sheet of before.sheets) pairs.set(sheet.id, { ...pairs.get(sheet.id), id: sheet.id, before: sheet });
  return [...pairs.values()].filter((pair) => !isSame(pair.before, pair.after));
}

function remarkOn({ before, after }: SheetPair): string | undefined {
  if (!before) return "added";
  if (!after) return "deleted";
  if (before.title !== after.title) return `renamed from ${before.title}`;
}

export function SheetDifference({ pair, action }: { pair: SheetPair; action: ReactNode }): ReactNode {
  const { before, after } = pair;
  const { title } = (after ?? before)!;
  const tests = new Set(setChanges(before?.tests ?? [], after?.tests ?? []).map(({ item: [key] }) => key)).size;
  return (
    <section aria-label={title} className="space-y-2">
      <div className="flex min-h-9 items-center justify-between gap-2">
        <h3 className="min-w-0 font-semibold wrap-anywhere">
          {title} <span className="font-normal text-muted">{remarkOn(pair)}</span>
        </h3>
        {action}
      </div>
      <ContentDifference before={before} after={after} />
      {tests > 0 && (
        <p className="text-muted">{tests === 1 ? "1 test word differs." : `${tests} test words differ.`}</p>
      )}
    </section>
  );
}
