import { printLabel, type Convention, type Transition } from "@stackroom/automata";
import type { ReactNode } from "react";
import { Name, WordView } from "../../_ui/math.tsx";
import { Empty, Notice } from "../../_ui/notice.tsx";
import { PlayerControls } from "../../_ui/player-controls.tsx";
import { Result } from "../../_ui/result.tsx";
import { WordForm } from "../../_ui/word-form.tsx";
import { Together, type PlayerHandle } from "../../_workspace/player.tsx";
import { MachineView } from "./machine-view.tsx";
import type { Run } from "./use-run.ts";

function LastMove({ transition, convention }: { transition?: Transition; convention: Convention }): ReactNode {
  if (!transition) return <p className="text-muted">Nothing is read yet.</p>;
  return (
    <p className="text-muted">
      Came from{" "}
      <span className="font-math text-lg text-ink italic">
        <Name name={transition.from} />
      </span>{" "}
      by <span className="font-math text-lg text-ink">{printLabel(transition, convention)}</span>
    </p>
  );
}

type Props = { run: Run; player: PlayerHandle<"run">; convention: Convention };

export function RunTool({ run: { computation, moment }, player, convention }: Props): ReactNode {
  const { place, move } = player;
  return (
    <>
      <WordForm word={place?.input} action="Run" onSubmit={(input) => move({ input, step: 0 })} />
      <Together player={player} />
      {!place && <Empty>Type a word to see whether the machine accepts it, and step through the run together.</Empty>}
      <Result of={computation}>
        {({ accepted, run, rejection, input }) => (
          <>
            <Notice tone={accepted ? "good" : "bad"} title={accepted ? "Accepted" : "Rejected"}>
              {rejection?.explanation ?? (
                <>
                  The shortest run that accepts <WordView word={input.input} /> has{" "}
                  {run ? `${run.length} ${run.length === 1 ? "move" : "moves"}.` : "too many moves to show."}
                </>
              )}
            </Notice>
            {moment && place && (
              <>
                <PlayerControls
                  step={moment.step}
                  last={moment.moves.length}
                  onStep={(step) => move({ ...place, step })}
                />
                <MachineView moment={moment}>
                  <LastMove transition={moment.pda.transitions[moment.transition ?? -1]} convention={convention} />
                </MachineView>
              </>
            )}
          </>
        )}
      </Result>
    </>
  );
}
