import type { Judgement } from "@stackroom/automata";
import type { ReactNode } from "react";
import { RuleView, WordView } from "../_ui/math.tsx";
import { Notice } from "../_ui/notice.tsx";

const LEADS = { goal: "Not allowed:", wrong: "Look again at", missing: "Missing:" };

export function JudgementView({ judgement }: { judgement: Judgement }): ReactNode {
  if (judgement.verdict === "right") {
    return (
      <Notice tone="good" title="Right">
        {judgement.sameAsRecipe
          ? "These are the textbook’s rules, apart from names and order."
          : "It differs from the textbook’s answer, but it meets the goal, and the language is proved to be kept."}
      </Notice>
    );
  }
  if (judgement.verdict === "right-so-far") {
    return (
      <Notice tone="info" title="Right, as far as it was checked">
        It meets the goal in another way than the textbook’s.{" "}
        {judgement.checkedUpTo >= 0 && `Every word up to length ${judgement.checkedUpTo} agrees. `}
        That the language is the same was not proved.
      </Notice>
    );
  }
  const { faults, counterexample } = judgement;
  return (
    <Notice tone="bad" title="Not yet">
      {counterexample && (
        <p>
          Your grammar {counterexample.derived ? "derives" : "does not derive"} <WordView word={counterexample.word} />,
          which {counterexample.derived ? "is not" : "is"} in the language.
        </p>
      )}
      <ul className="space-y-1">
        {faults.map(({ kind, rule, reason }, i) => (
          <li key={i}>
            {LEADS[kind]} <RuleView rule={rule} />. {reason}
          </li>
        ))}
      </ul>
      {faults.length === 0 && <p>Check that the start variable’s rule comes first.</p>}
    </Notice>
  );
}
