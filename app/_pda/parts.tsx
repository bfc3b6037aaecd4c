// A machine's parts, as the tools set them.
import { printLabel, type Configuration, type Convention, type Transition, type Word } from "@stackroom/automata";
import { Fragment, type ReactNode } from "react";
import { Epsilon, Name } from "../_ui/math.tsx";

const SYMBOLS_SHOWN = 24;

export function StateName({ name }: { name: string }): ReactNode {
  return (
    <span className="font-math italic">
      <Name name={name} />
    </span>
  );
}

/** The beginning of a string of symbols. */
export function SymbolString({ symbols, from = 0 }: { symbols: string[]; from?: number }): ReactNode {
  const shown = symbols.slice(from, from + SYMBOLS_SHOWN);
  if (shown.length === 0) return <Epsilon />;
  const gap = shown.some((symbol) => /^.\p{L}|^\d./u.test(symbol)) && " ";
  return (
    <span className="font-math">
      {shown.map((symbol, i) => (
        <Fragment key={i}>
          {i > 0 && gap}
          <Name name={symbol} />
        </Fragment>
      ))}
      {from + shown.length < symbols.length && "…"}
    </span>
  );
}

/** (state, unread input, stack), with the stack's top first. */
export function ConfigurationView({ at, word }: { at: Configuration; word: Word }): ReactNode {
  return (
    <span className="font-math">
      (<StateName name={at.state} />,{" "}
      <span className="text-terminal">
        <SymbolString symbols={word} from={at.position} />
      </span>
      , <SymbolString symbols={at.stack} />)
    </span>
  );
}

export function TransitionView({
  transition,
  convention,
}: {
  transition: Transition;
  convention: Convention;
}): ReactNode {
  return (
    <span className="font-math text-base">
      <StateName name={transition.from} /> → <StateName name={transition.to} />: {printLabel(transition, convention)}
    </span>
  );
}
