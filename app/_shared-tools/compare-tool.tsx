import type { Language } from "@stackroom/automata";
import { readSheets, type Sheet } from "@stackroom/document";
import type { ReactNode } from "react";
import { useComputed, type Answer } from "../_client/compute.ts";
import { stored, useStored } from "../_client/stored.ts";
import { Select } from "../_ui/fields.tsx";
import { Empty, Notice } from "../_ui/notice.tsx";
import { Result } from "../_ui/result.tsx";
import { useDocument } from "../_workspace/context.ts";
import { Counterexample } from "./counterexample.tsx";
import { alphabetOf, readFilledSheetIds, useLanguage } from "./languages.ts";

type Choice = [sheetId: string, otherId: string];

const MAX_REMEMBERED = 200;

/** The sheet that this person compares each sheet with, the latest choice first. */
const choices = stored("compared", (found) => (Array.isArray(found) ? (found.filter(Array.isArray) as Choice[]) : []));

function remember(sheetId: string, otherId: string): void {
  const others = choices.get().filter(([id]) => id !== sheetId);
  choices.set([[sheetId, otherId], ...others.slice(0, MAX_REMEMBERED - 1)]);
}

type Pair = { sheet: Sheet; other: Sheet };
type Compared = Answer<"language.compare", { first: Language; second: Language }>;

function Verdict({ answer, sheet, other }: Pair & { answer: Compared }): ReactNode {
  if (answer.verdict === "equal") {
    return (
      <Notice tone="good" title="The same language, proved">
        {answer.proof}
      </Notice>
    );
  }
  const { checkedUpTo, input } = answer;
  if (answer.verdict === "agree-so-far") {
    return (
      <Notice
        tone="warn"
        title={checkedUpTo < 0 ? "Too large to compare" : `No difference up to length ${checkedUpTo}`}
      >
        This is not a proof. A longer word may still tell them apart.
      </Notice>
    );
  }
  const alphabets = [alphabetOf(input.first), alphabetOf(input.second)];
  const sides = [
    { word: answer.onlyInFirst, has: sheet, lacks: other },
    { word: answer.onlyInSecond, has: other, lacks: sheet },
  ]
    .filter(({ word }) => word || checkedUpTo > 0)
    .sort((a, b) => Number(!a.word) - Number(!b.word));
  return (
    <>
      <Notice tone="bad" title="The languages differ" />
      {sides.map(({ word, has, lacks }) => (
        <div key={has.id} role="group" aria-label={`Only in ${has.title}`} className="space-y-2 rounded-xl border p-3">
          <p className="wrap-anywhere text-muted">
            {word ? "A shortest word that is" : `No word up to length ${checkedUpTo} is`} in{" "}
            <b className="font-semibold text-ink">{has.title}</b> but not in{" "}
            <b className="font-semibold text-ink">{lacks.title}</b>
            {word ? ":" : "."}
          </p>
          {word && <Counterexample word={word} sheet={sheet} other={other} alphabets={alphabets} />}
        </div>
      ))}
    </>
  );
}

function Comparison({ sheet, other, first }: Pair & { first: Language | null }): ReactNode {
  const second = useLanguage(other.id);
  const comparison = useComputed("language.compare", first && second && { first, second });
  if (!first || !second)
    return (
      <Empty>
        “{(first ? other : sheet).title}” is unfinished or has an error, so there is nothing to compare yet.
      </Empty>
    );
  return <Result of={comparison}>{(answer) => <Verdict answer={answer} sheet={sheet} other={other} />}</Result>;
}

export function CompareTool({ sheet, language }: { sheet: Sheet; language: Language | null }): ReactNode {
  const others = useDocument(readSheets).filter(({ id, kind }) => id !== sheet.id && kind !== "notes");
  const otherId = useStored(choices)?.find(([id]) => id === sheet.id)?.[1];
  const filled = useDocument(readFilledSheetIds);
  const other = others.find(({ id }) => id === otherId) ?? others.find(({ id }) => filled.includes(id)) ?? others[0];
  if (!other)
    return (
      <Empty>With a second grammar or PDA in this workspace, you can see whether the two have the same language.</Empty>
    );
  return (
    <>
      <label className="flex items-center gap-2">
        <span className="shrink-0 text-muted">Compare with</span>
        <Select
          value={other.id}
          options={others.map(({ id, title }) => [id, title])}
          onChange={(id) => remember(sheet.id, id)}
          className="flex-1"
        />
      </label>
      {/* The key keeps one sheet's answer from standing under another's name. */}
      <Comparison key={other.id} sheet={sheet} other={other} first={language} />
    </>
  );
}
