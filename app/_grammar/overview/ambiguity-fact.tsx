import type { Grammar } from "@stackroom/automata";
import { useState, type ReactNode } from "react";
import { Result } from "../../_results/result.tsx";
import { useFollowUp } from "../../_results/use-computed.ts";
import { Button } from "../../_ui/button.tsx";
import { WordView } from "../../_ui/math.tsx";
import { typed } from "../parts.tsx";

const LINE = "flex flex-wrap items-baseline gap-x-3 gap-y-1";

/** A witness, a proof, or how far the search went. The third is never worded as the second. */
export function AmbiguityFact({ grammar, onWord }: { grammar: Grammar; onWord: (word: string) => void }): ReactNode {
  // The long search is asked for one grammar, so that the next edit is answered quickly again.
  const [searched, search] = useState<Grammar | null>(null);
  return (
    <Result of={useFollowUp("grammar.findAmbiguity", { grammar, quick: searched !== grammar })}>
      {(answer) => {
        if (answer.verdict === "unambiguous")
          return (
            <p>
              <span className="font-medium text-good">Unambiguous.</span> {answer.proof}
            </p>
          );
        if (answer.verdict === "ambiguous")
          return (
            <div className={LINE}>
              <p>
                <span className="font-medium text-warn">Ambiguous.</span> <WordView word={answer.witness} /> has two
                parse trees.
              </p>
              <Button className="h-8!" onClick={() => onWord(typed(answer.witness, answer.input.grammar))}>
                Show both
              </Button>
            </div>
          );
        return (
          <div className={LINE}>
            <p>
              <span className="font-medium">Not known.</span>{" "}
              {answer.checkedUpTo < 0
                ? "The search stopped before it had checked any word."
                : `No word up to length ${answer.checkedUpTo} has two parse trees, but a longer one might.`}
            </p>
            {answer.input.quick && (
              <Button className="h-8!" onClick={() => search(grammar)}>
                Search further
              </Button>
            )}
          </div>
        );
      }}
    </Result>
  );
}
