import type { PdaRun, Word } from "@stackroom/automata";
import type { ReactNode } from "react";
import { Button } from "../../_ui/button.tsx";
import { WordView } from "../../_ui/math.tsx";
import { Notice } from "../../_ui/notice.tsx";

const LINK = "font-medium text-accent underline underline-offset-2";
const SYMBOLS_EITHER_SIDE = 30;

function HowFar({ word, position }: { word: Word; position: number }): ReactNode {
  const first = Math.max(0, position - SYMBOLS_EITHER_SIDE);
  return (
    <>
      Read {position} of {word.length}: {first > 0 && "…"}
      {position > 0 && <WordView word={word.slice(first, position)} />}
      {position < word.length && (
        <mark className="ml-1 rounded-r border-l-2 border-bad bg-surface px-1">
          <WordView word={word.slice(position, position + SYMBOLS_EITHER_SIDE)} />
          {position + SYMBOLS_EITHER_SIDE < word.length && "…"}
        </mark>
      )}
    </>
  );
}

/** What the machine says of the word, whichever branch is being followed. */
export function Acceptance({
  of,
  word,
  showEnd,
}: {
  of: PdaRun;
  word: Word;
  showEnd: (step: number) => void;
}): ReactNode {
  const { run, rejection } = of;
  if (!rejection) {
    return (
      <Notice tone="good" title="Accepted">
        The shortest run that accepts <WordView word={word} /> has{" "}
        {run ? `${run.length} ${run.length === 1 ? "move" : "moves"}.` : "too many moves to show."}
      </Notice>
    );
  }
  return (
    <Notice tone="bad" title="Rejected">
      <p>{rejection.explanation}</p>
      <p className="mt-1 flex flex-wrap items-baseline justify-between gap-x-3">
        <span>{word.length > 0 && <HowFar word={word} position={rejection.position} />}</span>
        {rejection.run.length > 0 && (
          <button type="button" className={LINK} onClick={() => showEnd(rejection.run.length)}>
            Show where it stops
          </button>
        )}
      </p>
    </Notice>
  );
}

/** What becomes of a chosen branch. One that fails says nothing about the word. */
export function BranchFate({
  of,
  isAccepted,
  leave,
}: {
  of: PdaRun;
  isAccepted: boolean;
  leave: () => void;
}): ReactNode {
  return (
    <Notice tone="info" title={of.accepted ? "The chosen branch can accept" : "The chosen branch cannot accept"}>
      {!of.accepted && isAccepted && <p>The word is still accepted: one accepting branch is enough.</p>}
      <Button className="mt-1.5 h-8!" onClick={leave}>
        Forget the choices
      </Button>
    </Notice>
  );
}
