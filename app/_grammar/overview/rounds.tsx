import type { GrammarAnalysis } from "@stackroom/automata";
import type { ReactNode } from "react";
import { Variable } from "../../_ui/math.tsx";
import { Commas, ShortList, Unknown } from "../parts.tsx";

type Props<Member> = { title: string; how: string; rounds: Member[][] | null; show: (member: Member) => ReactNode };

function Iteration<Member>({ title, how, rounds, show }: Props<Member>): ReactNode {
  return (
    <div className="space-y-1 pb-2">
      <p>
        <span className="font-semibold">{title}.</span> <span className="text-muted">{how}</span>
      </p>
      {!rounds && <Unknown />}
      {rounds?.length === 0 && <p>The first round finds nothing.</p>}
      {rounds && (
        <ShortList
          of={[...rounds.entries()]}
          label={title}
          show={([i, added]) => (
            <>
              Round {i + 1} adds{" "}
              <span className="font-math text-[1.15em]">
                <Commas of={added} show={show} />
              </span>
            </>
          )}
        />
      )}
    </div>
  );
}

const variable = (name: string): ReactNode => <Variable name={name} />;

/** The textbook's iterations, each of which goes on until a round adds nothing. */
export function Rounds({ rounds }: { rounds: GrammarAnalysis["rounds"] }): ReactNode {
  return (
    <>
      <Iteration
        title="Nullable"
        how="First the variables with an ε-rule, then those with a body made only of nullable variables."
        rounds={rounds.nullable}
        show={variable}
      />
      <Iteration
        title="Generating"
        how="First the variables with a body that has no variable, then those with a body whose variables all generate."
        rounds={rounds.generating}
        show={variable}
      />
      <Iteration
        title="Reachable"
        how="First the start, then every variable in a body of a reachable one."
        rounds={rounds.reachable}
        show={variable}
      />
      <Iteration
        title="Unit pairs"
        how="First every (A, A). Then a pair (A, B) and a rule B → C give (A, C)."
        rounds={rounds.unitPairs}
        show={([from, to]) => (
          <>
            ({variable(from)}, {variable(to)})
          </>
        )}
      />
    </>
  );
}
