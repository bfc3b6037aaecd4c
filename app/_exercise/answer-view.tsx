import { stepsBetween, type Answer, type Task, type Word } from "@stackroom/automata";
import { Fragment, type ReactNode } from "react";
import { Commas, SymbolSet } from "../_grammar/parts.tsx";
import { CykTriangle } from "../_grammar/word/cyk-triangle.tsx";
import { DerivationView } from "../_grammar/word/derivation-view.tsx";
import { replay } from "../_grammar/word/derivation.ts";
import { ConfigurationView } from "../_pda/parts.tsx";
import { WordView } from "../_ui/math.tsx";
import { PairView } from "./editors/sets.tsx";
import { SIDES } from "./editors/words.tsx";
import { LanguageView } from "./language-view.tsx";

function Words({ label, words }: { label: string; words: (Word | string)[] }): ReactNode {
  if (words.length === 0) return null;
  return (
    <p>
      Words {label}: <Commas of={words} show={(word) => <WordView word={typeof word === "string" ? [word] : word} />} />
    </p>
  );
}

/** A finished answer of any kind, to look at: a solution, or an attempt that was kept. */
export function AnswerView({ task, answer }: { task: Task; answer: Answer }): ReactNode {
  if ("grammar" in answer || "pda" in answer) return <LanguageView language={answer} label="Answer" />;
  if ("variables" in answer) return <SymbolSet kind="variable" names={answer.variables} />;
  if ("inside" in answer)
    return (
      <>
        <Words label={SIDES.inside} words={answer.inside} />
        <Words label={SIDES.outside} words={answer.outside} />
      </>
    );
  if ("pairs" in answer)
    return (
      <p className="font-math text-lg">
        {"{"}
        <Commas of={answer.pairs} show={(pair) => <PairView pair={pair} />} />
        {"}"}
      </p>
    );
  const word = "word" in task ? task.word : [];
  if ("cells" in answer) {
    const given = new Map(answer.cells.map(({ from, to, variables }) => [`${from} ${to}`, variables]));
    const cells = word.flatMap((_, from) =>
      word
        .slice(from)
        .map((_, i) => ({ from, to: from + i + 1, variables: given.get(`${from} ${from + i + 1}`) ?? [] })),
    );
    return <CykTriangle word={word} cells={cells} filled={cells.length} />;
  }
  if ("trace" in answer)
    return (
      <p className="text-lg leading-8">
        {answer.trace.map((at, i) => (
          <Fragment key={i}>
            {i > 0 && " "}
            <span className="inline-block">
              {i > 0 && <span className="font-math text-muted">⊢ </span>}
              <ConfigurationView at={at} word={word} />
            </span>
          </Fragment>
        ))}
      </p>
    );
  if (!("grammar" in task)) return null;
  const { grammar } = task;
  const order = ("order" in task && task.order) || "leftmost";
  return ("derivation" in answer ? [answer.derivation] : answer.derivations).map((forms, i) => (
    <DerivationView
      key={i}
      grammar={grammar}
      derivation={replay(grammar, stepsBetween(grammar, forms, order))}
      labels={[`Answer's tree ${i + 1}`, `Answer's steps ${i + 1}`]}
    />
  ));
}
