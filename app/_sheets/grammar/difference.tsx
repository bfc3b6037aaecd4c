import { readGrammar, type Rule } from "@stackroom/automata";
import type { ReactNode } from "react";
import { Changes, LineChanges, setChanges } from "../../_ui/changes.tsx";
import { RuleView } from "../../_ui/math.tsx";
import type { Versions } from "../kind.ts";

function rulesOf(text: string): Rule[] | undefined {
  if (text.trim() === "") return [];
  try {
    return readGrammar(text).grammar?.rules;
  } catch {
    // Past the reader's limits, the lines still tell the difference.
    return undefined;
  }
}

/** The rules that differ, if both texts can be read, and the lines. */
export function GrammarDifference(versions: Versions<"grammar">): ReactNode {
  const [before, after] = [versions.before?.text ?? "", versions.after?.text ?? ""];
  if (before === after) return null;
  const lines = <LineChanges before={before} after={after} />;
  const [old, fresh] = [rulesOf(before), rulesOf(after)];
  const rules = old && fresh ? setChanges(old, fresh) : [];
  if (rules.length === 0) return lines;
  return (
    <>
      <Changes rows={rules.map(({ mark, item }) => ({ mark, item: <RuleView rule={item} /> }))} />
      <details>
        <summary className="py-1 text-muted">As typed</summary>
        {lines}
      </details>
    </>
  );
}
