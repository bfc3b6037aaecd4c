import "./printout.css";
import { readTests, readTitle, type Sheet } from "@stackroom/document";
import { Fragment, type ReactNode } from "react";
import { SHEET_KINDS } from "../../_sheets/kinds.ts";
import { useDocument } from "../../_workspace/context.ts";

const EXPECTATIONS = [
  ["in", "Should be in the language"],
  ["out", "Should not be"],
] as const;

function PrintedTests({ sheetId }: { sheetId: string }): ReactNode {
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

/** Sheets as they go on paper. A grammar or a machine stays on one page if it fits, and notes run on. */
export function Printout({ sheets }: { sheets: Sheet[] }): ReactNode {
  const title = useDocument(readTitle);
  return (
    <article className="printout space-y-8">
      <h1 className="font-math text-3xl font-semibold wrap-anywhere">{title}</h1>
      {sheets.map(({ id, kind, title }) => {
        const { Printed, isProse } = SHEET_KINDS[kind];
        return (
          <section key={id} className={isProse ? "space-y-3" : "break-inside-avoid space-y-3"}>
            <h2 className="border-b pb-1 text-base font-semibold wrap-anywhere">{title}</h2>
            <Printed sheetId={id} />
            <PrintedTests sheetId={id} />
          </section>
        );
      })}
    </article>
  );
}
