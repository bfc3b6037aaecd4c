import { nodeForms, variablesOf, type Grammar, type GrammarSymbol, type Word } from "@stackroom/automata";
import { useMemo, type ReactNode } from "react";
import { Result } from "../../_results/result.tsx";
import { useFollowUp } from "../../_results/use-computed.ts";
import { counted } from "../../_ui/counted.ts";
import { WordView } from "../../_ui/math.tsx";
import { Notice } from "../../_ui/notice.tsx";
import { DerivationView } from "./derivation-view.tsx";
import { replay } from "./derivation.ts";
import { RuleChooser } from "./rule-chooser.tsx";
import type { ViewProps } from "./view-props.ts";

/** A grammar for the words that a sentential form can still become. */
function startingFrom(form: GrammarSymbol[], grammar: Grammar): Grammar {
  const taken = new Set(variablesOf(grammar));
  let number = 0;
  while (taken.has(`S${number}`)) number++;
  return { start: `S${number}`, rules: [{ head: `S${number}`, body: form }, ...grammar.rules] };
}

function Prospect({
  grammar,
  word,
  form,
  steps,
}: {
  grammar: Grammar;
  word: Word;
  form: GrammarSymbol[];
  steps: number;
}): ReactNode {
  const reached =
    form.length === word.length && form.every(({ kind, name }, i) => kind === "terminal" && name === word[i]);
  const test = useFollowUp("grammar.test", reached ? null : { grammar: startingFrom(form, grammar), inputs: [word] });
  if (reached)
    return (
      <Notice tone="good" title="You derived it">
        <WordView word={word} /> in {counted(steps, "step")}.
      </Notice>
    );
  return (
    <Result of={test}>
      {({ results: [result] }) =>
        result?.accepted ? (
          <Notice tone="info">
            <WordView word={word} /> can still be reached.
          </Notice>
        ) : (
          <Notice tone="warn">
            <WordView word={word} /> cannot be reached from here.{steps > 0 && " Undo a step and try another rule."}
          </Notice>
        )
      }
    </Result>
  );
}

/** A derivation that people make themselves: pick a variable, then one of its rules. */
export function ByHand({ grammar, word, place, change }: ViewProps): ReactNode {
  const derivation = useMemo(() => replay(grammar, place.choices ?? []), [grammar, place.choices]);
  const { nodes, expanded } = derivation;
  const choices = place.choices?.slice(0, expanded.length) ?? [];
  const form = useMemo(() => nodeForms(derivation).at(-1)!, [derivation]);
  const symbols = form.map((node) => nodes[node]!.symbol!);
  return (
    <>
      <RuleChooser
        grammar={grammar}
        derivation={derivation}
        choices={choices}
        start="leftmost"
        onChange={(choices) => change({ choices })}
      />
      <Prospect grammar={grammar} word={word} form={symbols} steps={expanded.length} />
      {expanded.length > 0 && (
        <DerivationView
          grammar={grammar}
          derivation={derivation}
          labels={["Your tree", "Your derivation"]}
          step={expanded.length}
        />
      )}
    </>
  );
}
