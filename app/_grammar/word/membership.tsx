import type { GrammarRejection, Word } from "@stackroom/automata";
import type { ReactNode } from "react";
import { WordView } from "../../_ui/math.tsx";
import { Notice } from "../../_ui/notice.tsx";

type Props = {
  word: Word;
  accepted: boolean;
  treeCount?: string;
  rejection?: GrammarRejection | null;
  /** In an exercise, "the language" is the one asked for, and a word that the answer derives may be a mistake. */
  isAnswer?: boolean;
};

const MAX_DIGITS = 15;
/** How many symbols are shown on each side of the place where a word goes wrong. */
const CONTEXT = 40;

function trees(count: string): string {
  if (count === "1") return "It has one parse tree.";
  const many =
    count === "infinite"
      ? "infinitely many parse trees"
      : count.length > MAX_DIGITS
        ? `a ${count.length}-digit number of parse trees`
        : `${Number(count).toLocaleString("en-US")} parse trees`;
  return `It has ${many}, so the grammar is ambiguous.`;
}

function Stop({ word, position }: { word: Word; position: number }): ReactNode {
  const [read, rest] = [
    word.slice(Math.max(position - CONTEXT, 0), position),
    word.slice(position + 1, position + CONTEXT),
  ];
  return (
    <p aria-hidden className="space-x-0.5 py-1 text-base">
      {position > CONTEXT && <span>…</span>}
      {read.length > 0 && (
        <span className="border-b-2 border-good">
          <WordView word={read} />
        </span>
      )}
      <span className="rounded border border-bad bg-surface px-1">
        {position < word.length ? <WordView word={[word[position]!]} /> : "…"}
      </span>
      {rest.length > 0 && <WordView word={rest} />}
      {position + CONTEXT < word.length && <span>…</span>}
    </p>
  );
}

export function Membership({ word, accepted, treeCount, rejection, isAnswer }: Props): ReactNode {
  const title = `${accepted ? "In" : "Not in"} ${isAnswer ? "your grammar’s" : "the"} language`;
  return (
    <Notice tone={isAnswer ? "info" : accepted ? "good" : "bad"} title={title}>
      {rejection ? (
        <>
          {word.length > 0 && <Stop word={word} position={rejection.position} />}
          {rejection.explanation}
        </>
      ) : (
        <>
          The grammar {accepted ? "derives" : "does not derive"} <WordView word={word} />.{" "}
          {treeCount && trees(treeCount)}
        </>
      )}
    </Notice>
  );
}
