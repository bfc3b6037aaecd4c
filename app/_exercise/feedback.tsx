import { inputAlphabetOf, printWord, readWord, terminalsOf } from "@stackroom/automata";
import type { Answer, Verdict, Word } from "@stackroom/automata";
import type { ReactNode } from "react";
import { ShortList } from "../_grammar/parts.tsx";
import { Button } from "../_ui/button.tsx";
import { WordView } from "../_ui/math.tsx";
import { Notice } from "../_ui/notice.tsx";
import { useRunWord } from "../_workspace/player.tsx";
import { toolsId } from "./tools.tsx";

type WordProps = { sheetId: string; answer: Answer | null; word: Word; label: string; action: string };

/** The text that runs as this word on the answer; null if the answer would cut it into other symbols. */
function inputFor(word: Word, answer: Answer | null): string | null {
  if (!answer || !("grammar" in answer || "pda" in answer)) return null;
  const alphabet = "grammar" in answer ? terminalsOf(answer.grammar) : inputAlphabetOf(answer.pda);
  const text = printWord(word, alphabet);
  return JSON.stringify(readWord(text, alphabet)) === JSON.stringify(word) ? text : null;
}

function Counterexample({ sheetId, answer, word, label, action }: WordProps): ReactNode {
  const [run, input] = [useRunWord(), inputFor(word, answer)];
  const show = (text: string): void => {
    run(sheetId, text);
    // The result takes a moment, and until it is there, there is too little to scroll to.
    const tools = document.getElementById(toolsId(sheetId));
    tools?.style.setProperty("min-height", "32rem");
    tools?.scrollIntoView({ block: "nearest", behavior: "smooth" });
  };
  return (
    <div
      role="group"
      aria-label={label}
      className="flex min-h-12 items-center gap-3 rounded-lg border bg-surface py-1.5 pr-1.5 pl-3"
    >
      <span className="shrink-0 text-muted">{label}</span>
      <span className="min-w-0 flex-1 text-base">
        <WordView word={word} />
      </span>
      {input !== null && <Button onClick={() => show(input)}>{action}</Button>}
    </div>
  );
}

type Look = { tone: "good" | "bad" | "info"; title: (params: Verdict["params"]) => string; before: string };

const RIGHT = { tone: "good", before: "It was right then. " } as const;

/** `before` opens a verdict on an answer that has changed since. */
const LOOKS: Record<Verdict["code"], Look> = {
  proved: { ...RIGHT, title: () => "Right, and proved" },
  tested: { ...RIGHT, title: ({ length }) => `Right on every word up to length ${length}` },
  right: { ...RIGHT, title: () => "Right" },
  wrong: { tone: "bad", title: () => "Not yet", before: "It was not right then. " },
  "not-judged": { tone: "info", title: () => "Not marked yet", before: "" },
};

/** `answer` is the answer as it is now, and `isCurrent` says whether it is the one that was judged. */
type Props = { sheetId: string; verdict: Verdict; answer: Answer | null; isCurrent: boolean };

export function Feedback({ sheetId, verdict, answer, isCurrent }: Props): ReactNode {
  const { code, params, missing, extra, faults } = verdict;
  const { tone, title, before } = LOOKS[code];
  const isGrammar = answer !== null && "grammar" in answer;
  // A grammar's editor lists its faults itself, each with its line. No sentence is said twice.
  const reasons =
    isGrammar && isCurrent
      ? []
      : [...new Set(faults.map(({ reason }) => reason))].filter((reason) => !params.explanation.includes(reason));
  const common = { sheetId, answer };
  return (
    <>
      <Notice
        tone={isCurrent ? tone : "info"}
        title={isCurrent ? title(params) : "Your answer has changed since this check"}
      >
        <p>
          {!isCurrent && before}
          {params.explanation}
        </p>
        {reasons.length > 0 && (
          <div className="mt-1.5 [&_ul]:list-disc [&_ul]:pl-4">
            <ShortList of={reasons} label="Faults" show={(reason) => reason} />
          </div>
        )}
      </Notice>
      {missing && (
        <Counterexample {...common} word={missing} label="Missing word" action={isCurrent ? "See why" : "Try it now"} />
      )}
      {extra && (
        <Counterexample
          {...common}
          word={extra}
          label="Extra word"
          action={isCurrent ? (isGrammar ? "See its tree" : "See its run") : "Try it now"}
        />
      )}
    </>
  );
}
