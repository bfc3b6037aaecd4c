import { boundsOf, drawMachine, readMachine, textIn, type CreditedText, type Machine } from "@stackroom/document";
import type { CreditedSheet } from "@stackroom/document";
import { useLayoutEffect, useMemo, useRef, type ReactNode } from "react";
import { Figure } from "../_pda/canvas/figure.tsx";
import type { Look } from "../_pda/canvas/looks.ts";
import { grown } from "../_ui/shapes.tsx";
import { useDocument } from "../_workspace/context.ts";
import type { Deed } from "./deeds.ts";
import { tintOf, type People } from "./people.tsx";

const MAX_PARTS_DRAWN = 400;
const LARGEST_SCALE = 1.5;

const isDrawable = ({ states, transitions }: Machine): boolean => states.length + transitions.length <= MAX_PARTS_DRAWN;

export const Nothing = ({ children }: { children: ReactNode }): ReactNode => (
  <p className="grid h-full place-items-center p-3 text-center text-muted">{children}</p>
);

function splitAt(runs: CreditedText, place: number): [CreditedText, CreditedText] {
  const [before, after]: [CreditedText, CreditedText] = [[], []];
  let left = place;
  for (const { text, author } of runs) {
    if (left > 0) before.push({ author, text: text.slice(0, left) });
    if (left < text.length) after.push({ author, text: text.slice(Math.max(left, 0)) });
    left -= text.length;
  }
  return [before, after];
}

type TextProps = { runs: CreditedText; caret: number | undefined; people: People };

function TextPicture({ runs, caret, people }: TextProps): ReactNode {
  const [box, cursor] = [useRef<HTMLDivElement>(null), useRef<HTMLSpanElement>(null)];
  // Not `scrollIntoView`, which would also move the page under a finger that is on the slider.
  useLayoutEffect(() => {
    if (!box.current || !cursor.current) return;
    const { scrollTop, clientHeight } = box.current;
    const { offsetTop, offsetHeight } = cursor.current;
    if (offsetTop < scrollTop || offsetTop + offsetHeight > scrollTop + clientHeight)
      box.current.scrollTo({ top: offsetTop - clientHeight / 2 });
  });
  const show = ({ text, author }: CreditedText[number], i: number): ReactNode => {
    const color = author && people.get(author);
    return (
      <span key={i} title={author ?? undefined} style={color ? { color, background: tintOf(color) } : undefined}>
        {text}
      </span>
    );
  };
  const [before, after] = splitAt(runs, caret ?? 0);
  return (
    <div
      ref={box}
      tabIndex={0}
      role="group"
      aria-label="Text"
      className="relative h-full overflow-y-auto px-4 py-3 font-math leading-[1.55] wrap-anywhere whitespace-pre-wrap -outline-offset-2"
    >
      {before.map(show)}
      {caret !== undefined && <span ref={cursor} className="-mx-px border-l-2 border-ink" />}
      {after.map(show)}
    </div>
  );
}

type MachineProps = { sheetId: string; machine: Machine; looks: Map<string, Look> };

function MachinePicture({ sheetId, machine, looks }: MachineProps): ReactNode {
  const present = useDocument(readMachine, sheetId);
  // The frame has room for the machine as it is now, so that it holds still while the machine grows.
  const frame = useMemo(
    () => (present.states.length > 0 && isDrawable(present) ? [drawMachine(present).bounds] : []),
    [present],
  );
  const drawing = useMemo(() => drawMachine(machine), [machine]);
  const { x, y, width, height } = grown(boundsOf([drawing.bounds, ...frame]), 20);
  return (
    <svg
      role="group"
      aria-label="State diagram"
      viewBox={`${x} ${y} ${width} ${height}`}
      className="mx-auto size-full"
      style={{ maxWidth: width * LARGEST_SCALE }}
    >
      <Figure drawing={drawing} start={machine.start} looks={looks} />
    </svg>
  );
}

type Props = { sheetId: string; sheet: CreditedSheet; deed?: Deed; people: People };

/** A sheet at one moment, with each person's part of it in their colour. It fills the box that it is given. */
export function SheetPicture({ sheetId, sheet, deed, people }: Props): ReactNode {
  if (!("machine" in sheet)) {
    const text = textIn(sheet) ?? "";
    if (text === "") return <Nothing>Nothing is written.</Nothing>;
    return <TextPicture runs={sheet.runs ?? [{ text, author: null }]} caret={deed?.caret} people={people} />;
  }
  if (sheet.machine.states.length === 0) return <Nothing>Nothing is drawn.</Nothing>;
  if (!isDrawable(sheet.machine)) return <Nothing>This machine is too large to draw here.</Nothing>;
  const looks = new Map<string, Look>([...(sheet.makers ?? [])].map(([id, name]) => [id, { halo: people.get(name) }]));
  return <MachinePicture sheetId={sheetId} machine={sheet.machine} looks={looks} />;
}
