import type { Machine, SheetSnapshot } from "@stackroom/document";
import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Diagram } from "../_pda/canvas/canvas.tsx";
import { useSome } from "../_pda/parts.tsx";
import { RuleView } from "../_ui/math.tsx";
import {
  isSame,
  lineChanges,
  machineChanges,
  ruleChanges,
  setChanges,
  type Marked,
  type SheetPair,
} from "./difference.ts";

const ROWS_SHOWN = 60;
const MAX_PARTS_DRAWN = 400;

const MARKS = {
  added: { sign: "+", said: "Added: ", look: "bg-good-soft" },
  removed: { sign: "−", said: "Removed: ", look: "bg-bad-soft" },
  same: { sign: "", said: "", look: "text-muted" },
};

function Rows({ rows }: { rows: Marked<ReactNode>[] }): ReactNode {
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

function TextDifference({
  before,
  after,
  isGrammar,
}: {
  before: string;
  after: string;
  isGrammar: boolean;
}): ReactNode {
  if (before === after) return null;
  const lines = <Rows rows={lineChanges(before, after)} />;
  const rules = isGrammar ? ruleChanges(before, after) : [];
  if (rules.length === 0) return lines;
  return (
    <>
      <Rows rows={rules.map(({ mark, item }) => ({ mark, item: <RuleView rule={item} /> }))} />
      <details>
        <summary className="py-1 text-muted">As typed</summary>
        {lines}
      </details>
    </>
  );
}

function Picture({ caption, machine }: { caption: string; machine: Machine | undefined }): ReactNode {
  if (!machine?.states.length || machine.states.length + machine.transitions.length > MAX_PARTS_DRAWN) return null;
  return (
    <figure className="min-w-56 flex-1 rounded-lg border p-2">
      <figcaption className="text-xs text-muted">{caption}</figcaption>
      <div className="h-40">
        <Diagram machine={machine} />
      </div>
    </figure>
  );
}

function MachineDifference({ before, after }: { before?: Machine; after?: Machine }): ReactNode {
  if (isSame(before, after)) return null;
  const rows = machineChanges(before, after);
  return (
    <>
      <div className="flex flex-wrap gap-2">
        <Picture caption="Before" machine={before} />
        <Picture caption="After" machine={after} />
      </div>
      {rows.length > 0 ? <Rows rows={rows} /> : <p className="text-muted">Only the drawing differs.</p>}
    </>
  );
}

const textIn = (sheet?: SheetSnapshot): string => (sheet && sheet.kind !== "pda" ? sheet.text : "");
const machineIn = (sheet?: SheetSnapshot): Machine | undefined => (sheet?.kind === "pda" ? sheet.machine : undefined);

function remarkOn({ before, after }: SheetPair): string | undefined {
  if (!before) return "added";
  if (!after) return "deleted";
  if (before.title !== after.title) return `renamed from ${before.title}`;
}

export function SheetDifference({ pair, action }: { pair: SheetPair; action: ReactNode }): ReactNode {
  const { before, after } = pair;
  const { title, kind } = (after ?? before)!;
  const tests = new Set(setChanges(before?.tests ?? [], after?.tests ?? []).map(({ item: [key] }) => key)).size;
  return (
    <section aria-label={title} className="space-y-2">
      <div className="flex min-h-9 items-center justify-between gap-2">
        <h3 className="min-w-0 font-semibold wrap-anywhere">
          {title} <span className="font-normal text-muted">{remarkOn(pair)}</span>
        </h3>
        {action}
      </div>
      <TextDifference before={textIn(before)} after={textIn(after)} isGrammar={kind === "grammar"} />
      <MachineDifference before={machineIn(before)} after={machineIn(after)} />
      {tests > 0 && (
        <p className="text-muted">{tests === 1 ? "1 test word differs." : `${tests} test words differ.`}</p>
      )}
    </section>
  );
}
