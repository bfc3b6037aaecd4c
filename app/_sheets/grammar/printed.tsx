import { readGrammar } from "@stackroom/automata";
import { useMemo, type ReactNode } from "react";
import { MAX_RULES_SHOWN, RulesView } from "../../_grammar/rules-view.tsx";
import { Variable } from "../../_ui/math.tsx";
import { readText, useDocument } from "../../_workspace/context.ts";
import { AS_TYPED, NOTHING } from "../printed.tsx";

export function PrintedGrammar({ sheetId }: { sheetId: string }): ReactNode {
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
