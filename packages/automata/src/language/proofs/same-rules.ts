// Two start variables that merge have the same parse trees but for the names, and so the same words.
import type { Budget } from "../../budget.ts";
import type { Numbered } from "../numbered.ts";
import { merged } from "./merging.ts";
import type { Proof } from "./question.ts";
import { withoutLoops } from "./rewriting.ts";
import { withoutAbbreviations } from "./simplifying.ts";

const startsMerge = (first: Numbered, second: Numbered, budget: Budget): boolean =>
  merged([first, second], budget).starts[1] === 0;

export const bySameRules: Proof = (question, budget) => {
  const [first, second] = [withoutLoops(question.first), withoutLoops(question.second)];
  // Numbering has already undone a plain renaming, so that case costs no budget however large the grammar is.
  if (JSON.stringify(first) === JSON.stringify(second)) {
    return "Apart from useless rules and the names of variables, the two have the same rules.";
  }
  const merging = "useless rules are dropped, and variables with the same rules are merged and renamed";
  if (startsMerge(first, second, budget)) return `The two have the same rules once ${merging}.`;
  return startsMerge(withoutAbbreviations(first, budget), withoutAbbreviations(second, budget), budget)
    ? `The two have the same rules once each variable with a single rule is replaced by its body, ${merging}.`
    : null;
};
