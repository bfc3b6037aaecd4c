import { readWord, terminalsOf, type Grammar } from "@stackroom/automata";
import type { ReactNode } from "react";
import { useComputed } from "../_client/compute.ts";
import { WordView } from "../_ui/math.tsx";
import { Empty, Notice } from "../_ui/notice.tsx";
import { Result } from "../_ui/result.tsx";
import { WordForm } from "../_ui/word-form.tsx";
import { Together, type PlayerHandle } from "../_workspace/player.tsx";

export function WordTool({ grammar, player }: { grammar: Grammar; player: PlayerHandle<"run"> }): ReactNode {
  const { place } = player;
  const test = useComputed("grammar.test", place && { grammar, inputs: [readWord(place.input, terminalsOf(grammar))] });
  return (
    <>
      <WordForm word={place?.input} action="Test" onSubmit={(input) => player.move({ input, step: 0 })} />
      <Together player={player} />
      {!place && <Empty>Type a word to see whether this grammar derives it.</Empty>}
      <Result of={test}>
        {({ results: [result], input }) => (
          <Notice
            tone={result?.accepted ? "good" : "bad"}
            title={result?.accepted ? "In the language" : "Not in the language"}
          >
            The grammar {result?.accepted ? "derives" : "does not derive"} <WordView word={input.inputs[0]!} />.
          </Notice>
        )}
      </Result>
    </>
  );
}
