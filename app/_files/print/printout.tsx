import "./printout.css";
import { conventionOf, printPda, readGrammar, stackAsWritten } from "@stackroom/automata";
import { drawMachine, readMachine, readTests, readTitle, sketchOf, textOf, type Sheet } from "@stackroom/document";
import { Fragment, useMemo, type ReactNode } from "react";
import type * as Y from "yjs";
import { MAX_RULES_SHOWN, RulesView } from "../../_grammar/rules-view.tsx";
import { Figure } from "../../_pda/canvas/figure.tsx";
import { grown } from "../../_ui/shapes.tsx";
import { SymbolString } from "../../_pda/parts.tsx";
import { ACCEPTANCE_TITLES } from "../../_pda/settings.tsx";
import { Markdown } from "../../_ui/markdown.tsx";
import { Variable } from "../../_ui/math.tsx";
import { useDocument } from "../../_workspace/context.ts";

type Props = { sheetId: string };

/** What a page has room for, in CSS pixels, on A4 and on Letter. */
const ROOM = { width: 650, height: 720 };
/** Below this, labels are too small to read on paper, so the moves are listed too. */
const LEAST_SCALE = 0.5;

const NOTHING = <p className="text-muted">This sheet is empty.</p>;
const AS_TYPED = "font-math text-lg wrap-anywhere whitespace-pre-wrap";

const readText = (doc: Y.Doc, sheetId: string): string => textOf(doc, sheetId)?.toString() ?? "";

function PrintedGrammar({ sheetId }: Props): ReactNode {
  const text = useDocument(readText, sheetId);
  const { grammar } = useMemo(() => readGrammar(text), [text]);
  if (!text.trim()) return NOTHING;
  if (!grammar || grammar.rules.length > MAX_RULES_SHOWN) {
    return (
      <>
        {!grammar && <p className="text-muted">The text has an error, so it is shown as it was typed.</p>}
        <p className={AS_TYPED}>{text}</p>
      </>
    );
  }
  return (
    <>
      <RulesView rules={grammar.rules} className="pl-4" />
      <p className="break-before-avoid text-muted">
        Start variable:{" "}
        <span className="text-base">
          <Variable name={grammar.start} />
        </span>
      </p>
    </>
  );
}

function PrintedMachine({ sheetId }: Props): ReactNode {
  const machine = useDocument(readMachine, sheetId);
  const drawing = useMemo(() => drawMachine(machine), [machine]);
  const pda = sketchOf(machine);
  if (!pda) return NOTHING;
  const { x, y, width, height } = grown(drawing.bounds, 8);
  const scale = Math.min(1, ROOM.width / width, ROOM.height / height);
  return (
    <>
      <svg
        role="img"
        aria-label="State diagram"
        viewBox={`${x} ${y} ${width} ${height}`}
        width={width * scale}
        className="mx-auto max-w-full"
      >
        <Figure drawing={drawing} start={machine.start} />
      </svg>
      <p className="break-before-avoid text-muted">
        Notation: {conventionOf(machine.convention).title} · Accepts by {ACCEPTANCE_TITLES[pda.acceptBy]} · Initial
        stack:{" "}
        {pda.initialStack.length > 0 ? (
          <SymbolString symbols={stackAsWritten(pda.initialStack, machine.convention)} />
        ) : (
          "empty"
        )}
      </p>
      {scale < LEAST_SCALE && <p className={AS_TYPED}>{printPda(pda, machine.convention)}</p>}
    </>
  );
}

function PrintedNotes({ sheetId }: Props): ReactNode {
  const text = useDocument(readText, sheetId);
  return text.trim() ? <Markdown>{text}</Markdown> : NOTHING;
}

const EXPECTATIONS = [
  ["in", "Should be in the language"],
  ["out", "Should not be"],
] as const;

function PrintedTests({ sheetId }: Props): ReactNode {
  const tests = useDocument(readTests, sheetId);
  if (tests.length === 0) return null;
  return (
    <dl aria-label="Tests" className="grid grid-cols-[auto_1fr] items-baseline gap-x-4 gap-y-1">
      {EXPECTATIONS.map(([wanted, title]) => {
        const words = tests.filter(({ expected }) => expected === wanted);
        return (
          words.length > 0 && (
            <Fragment key={wanted}>
              <dt className="text-muted">{title}:</dt>
              <dd className="font-math text-base wrap-anywhere">
                {words.map(({ input }) => (
                  <span key={input} className="mr-5 inline-block">
                    {input}
                  </span>
                ))}
              </dd>
            </Fragment>
          )
        );
      })}
    </dl>
  );
}

const BODIES = { grammar: PrintedGrammar, pda: PrintedMachine, notes: PrintedNotes };

/** Sheets as they go on paper. A grammar or a machine stays on one page if it fits, and notes run on. */
export function Printout({ sheets }: { sheets: Sheet[] }): ReactNode {
  const title = useDocument(readTitle);
  return (
    <article className="printout space-y-8">
      <h1 className="font-math text-3xl font-semibold wrap-anywhere">{title}</h1>
      {sheets.map(({ id, kind, title }) => {
        const Body = BODIES[kind];
        return (
          <section key={id} className={kind === "notes" ? "space-y-3" : "break-inside-avoid space-y-3"}>
            <h2 className="border-b pb-1 text-base font-semibold wrap-anywhere">{title}</h2>
            <Body sheetId={id} />
            <PrintedTests sheetId={id} />
          </section>
        );
      })}
    </article>
  );
}
