// What a person should know before reading a conversion's steps.
import { CONVERSIONS, isInForm, type ConversionTarget, type Grammar, type Step } from "@stackroom/automata";
import { useMemo, type ReactNode } from "react";
import { valueOf } from "../_results/computation.ts";
import { useFollowUp } from "../_results/use-computed.ts";
import { Button } from "../_ui/button.tsx";
import { counted } from "../_ui/counted.ts";
import { Notice } from "../_ui/notice.tsx";

/** About as many rules as fit on a board. */
const READABLE_RULES = 40;
/** Leaving one's textbook is worth it only for a result that is at most this share of the textbook's. */
const WORTHWHILE_SHARE = 2 / 3;

type Props = { grammar: Grammar; to: ConversionTarget };

/** `steps` are missing if the recipe gave up. */
export function AlreadyInForm({ grammar, to, steps }: Props & { steps?: Step[] }): ReactNode {
  const isAlready = useMemo(() => isInForm(grammar, to), [grammar, to]);
  if (!isAlready) return null;
  const rewrites = steps?.some(({ removed, added }) => removed.length + added.length > 0);
  return (
    <Notice tone="good" title={rewrites ? "No conversion is needed" : "Nothing to do"}>
      This grammar is in {to === "cnf" || to === "gnf" ? CONVERSIONS[to].title : "that form"} already.
      {rewrites && " The recipe does not check for that, so the steps below rewrite it all the same."}
    </Notice>
  );
}

type OfferProps = Props & { recipe: string; size: number; onAccept: () => void };

/** Offers the compact recipe where it gives far fewer rules than the `size` of the chosen one's result. */
export function CompactOffer({ grammar, to, recipe, size, onAccept }: OfferProps): ReactNode {
  const mayHelp =
    size > READABLE_RULES && recipe !== "compact" && CONVERSIONS[to].recipes.some(({ id }) => id === "compact");
  const answer = valueOf(useFollowUp("grammar.convert", mayHelp ? { grammar, to, recipe: "compact" } : null));
  if (!answer || answer.grammar.rules.length > size * WORTHWHILE_SHARE) return null;
  return (
    <Notice tone="info" title={`This recipe gives ${counted(size, "rule")}`}>
      <p>Compact reaches the same form with {counted(answer.grammar.rules.length, "rule")}.</p>
      <Button className="mt-2" onClick={onAccept}>
        Use the compact recipe
      </Button>
    </Notice>
  );
}
