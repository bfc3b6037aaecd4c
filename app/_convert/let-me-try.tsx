import { exercisesOf, rulesAfter, type Grammar, type Step } from "@stackroom/automata";
import { ArrowRight, Lightbulb } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { Button } from "../_ui/button.tsx";
import { Empty, Notice } from "../_ui/notice.tsx";
import { RulesView } from "../_grammar/rules-view.tsx";
import { Attempt } from "./attempt.tsx";
import { Phases, type Position } from "./steps.tsx";

/** The idea first, and then the textbook's own steps, one a click. */
function Hints({ hints }: { hints: string[] }): ReactNode {
  const [count, setCount] = useState(0);
  const spent = count >= hints.length;
  return (
    <div className="space-y-2">
      {hints.slice(0, count).map((hint, i) => (
        <Notice key={i} tone="info">
          {hint}
        </Notice>
      ))}
      <Button icon={Lightbulb} aria-disabled={spent} onClick={() => !spent && setCount(count + 1)}>
        {count === 0 ? "Hint" : "Another hint"}
      </Button>
    </div>
  );
}

type Props = { sheetId: string; to: string; recipe: string; source: Grammar; steps: Step[]; position: Position };

export function LetMeTry({ sheetId, to, recipe, source, steps, position }: Props): ReactNode {
  const exercises = useMemo(() => exercisesOf(source, steps, { to, recipe }), [source, steps, to, recipe]);
  const exercise = exercises.find((each) => each.to > position.place.step) ?? exercises.at(-1);
  const before = useMemo(() => rulesAfter(source, steps, exercise?.from ?? 0), [source, steps, exercise]);
  if (!exercise) return <Empty>This grammar meets every goal already, so there is nothing to try.</Empty>;
  const open = (step: number) => (): void => position.go({ step, view: "try" });
  const hints = [exercise.hint, ...steps.slice(exercise.from, exercise.to).map((step) => step.explanation)];
  const following = exercises[exercises.indexOf(exercise) + 1];
  const next = following ? (
    <Button look="primary" icon={ArrowRight} onClick={open(following.from)}>
      Next phase
    </Button>
  ) : (
    <Button onClick={() => position.go({ view: "all" })}>That was the last phase. See all steps</Button>
  );
  return (
    <div key={`${to}/${recipe}/${exercise.id}`} className="space-y-3">
      <Phases
        stops={exercises.map((each) => ({ title: each.title, current: each === exercise, go: open(each.from) }))}
      />
      <div>
        <h2 className="text-base font-semibold">{exercise.title}</h2>
        <p>{exercise.task} Keep the language, and name new variables as you like.</p>
      </div>
      <RulesView label="Grammar before this phase" rules={before.rules} />
      <Attempt
        id={[sheetId, to, recipe, exercise.id]}
        source={source}
        before={before}
        position={position}
        next={next}
      />
      {/* Hints that were asked for on one grammar would give another's steps away. */}
      <Hints key={hints.join()} hints={hints} />
    </div>
  );
}
