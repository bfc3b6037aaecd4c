import { CONVERSIONS, type ConversionTarget, type Grammar } from "@stackroom/automata";
import type { Sheet } from "@stackroom/document";
import type { ReactNode } from "react";
import { refusalOf } from "../_client/api.ts";
import { errorOf } from "../_results/computation.ts";
import { Result } from "../_results/result.tsx";
import { modelOf, type Source } from "../_results/source.ts";
import { useComputed } from "../_results/use-computed.ts";
import { Button } from "../_ui/button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { AlreadyInForm, CompactOffer } from "./advice.tsx";
import { GrammarOutcome, GrammarSteps } from "./grammar-steps.tsx";
import { LetMeTry } from "./let-me-try.tsx";
import { viewOf, ConversionViews, type Position } from "./steps.tsx";

const titleOf = ({ title }: Sheet, to: ConversionTarget): string =>
  to === "cnf" || to === "gnf" ? `${title} in ${to.toUpperCase()}` : `${title}: ${CONVERSIONS[to].title.toLowerCase()}`;

type Props = { sheet: Sheet; source: Source<Grammar>; to: ConversionTarget; recipe: string; position: Position };

/** The player of a conversion from a grammar to a grammar. */
export function ToForm({ sheet, source, to, recipe, position }: Props): ReactNode {
  const conversion = useComputed("grammar.convert", source, (grammar) => ({ grammar, to, recipe }));
  const grammar = modelOf(source);
  const view = viewOf(position, ["all", "try"]);
  const goCompact = (): void => position.go({ recipe: "compact", step: 0 });
  return (
    <>
      {conversion.status === "failed" && grammar && <AlreadyInForm grammar={grammar} to={to} />}
      <Result of={conversion}>
        {({ input, grammar: result, steps, droppedEpsilon }) => (
          <>
            <AlreadyInForm grammar={input.grammar} to={input.to} steps={steps} />
            <CompactOffer {...input} size={result.rules.length} onAccept={goCompact} />
            {steps.length > 0 && <ConversionViews position={position} views={["steps", "all", "try"]} />}
            {droppedEpsilon && (
              <Notice tone="warn">This textbook drops ε: your grammar derives it, and the result does not.</Notice>
            )}
            {steps.length > 0 &&
              (view === "try" ? (
                <LetMeTry
                  sheetId={sheet.id}
                  to={input.to}
                  recipe={input.recipe}
                  source={input.grammar}
                  steps={steps}
                  position={position}
                />
              ) : (
                <GrammarSteps
                  source={input.grammar}
                  steps={steps}
                  position={position}
                  all={view === "all"}
                  opening="This is your grammar. Step forward to see each change and its reason."
                />
              ))}
            {(view !== "try" || steps.length === 0) && (
              <GrammarOutcome grammar={result} title={titleOf(sheet, input.to)} />
            )}
          </>
        )}
      </Result>
      {refusalOf(errorOf(conversion))?.code === "recipe-past-limit" && (
        <Button look="primary" onClick={goCompact}>
          Use the compact recipe
        </Button>
      )}
    </>
  );
}
