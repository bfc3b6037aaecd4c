import { configurationAfter, inputAlphabetOf, readWord } from "@stackroom/automata";
import type { Configuration, Pda, Word } from "@stackroom/automata";
import { useMemo } from "react";
import { useComputed, type Answer, type Computation } from "../../_client/compute.ts";
import type { Place } from "../../_workspace/player.tsx";

/** Where a run stands after `step` of its `moves`. */
export type Moment = {
  pda: Pda;
  word: Word;
  moves: number[];
  step: number;
  configuration: Configuration;
  /** The move that led here. */
  transition: number | undefined;
  tone: "active" | "good" | "bad";
};

export type Run = { computation: Computation<Answer<"pda.run", { pda: Pda; input: Word }>>; moment: Moment | null };

/** The run to show for a word: a shortest accepting one, or else one that gets furthest. */
export function useRun(pda: Pda | null, place: Place<"run"> | null): Run {
  const [text, wanted] = [place?.input, place?.step ?? 0];
  const input = useMemo(
    () => (pda && text !== undefined ? { pda, input: readWord(text, inputAlphabetOf(pda)) } : null),
    [pda, text],
  );
  const computation = useComputed("pda.run", input);
  const { answer } = computation;
  const moment = useMemo((): Moment | null => {
    const moves = answer?.run ?? answer?.rejection?.run;
    if (!answer || !moves) return null;
    const { pda, input: word } = answer.input;
    const step = Math.min(wanted, moves.length);
    const configuration = configurationAfter(pda, word, moves.slice(0, step));
    const tone = step < moves.length ? "active" : answer.accepted ? "good" : "bad";
    return { pda, word, moves, step, configuration, transition: moves[step - 1], tone };
  }, [answer, wanted]);
  return { computation, moment };
}
