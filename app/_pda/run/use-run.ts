import { configurationAfter, inputAlphabetOf, readWord } from "@stackroom/automata";
import type { Configuration, Pda, PdaRun, Word } from "@stackroom/automata";
import { useMemo } from "react";
import { useComputed, type Answer, type Computation } from "../../_client/compute.ts";
import type { Place } from "../../_workspace/player.tsx";
import type { Highlight } from "../canvas/canvas.tsx";
import { isCurrent, type Outline } from "../outline.ts";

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

type Question = { pda: Pda; input: Word };

export type Run = {
  /** Whether the machine accepts the word, by any run. */
  verdict: Computation<Answer<"pda.run", Question>>;
  /** What becomes of the branch that people chose, if they chose one. */
  branch: Computation<Answer<"pda.explore", Question>>;
  moment: Moment | null;
};

const movesOf = ({ run, rejection }: PdaRun): number[] | undefined => run ?? rejection?.run;

/** The indices of the chosen transitions, up to the first that has been deleted. */
export function indicesOf(path: string[], transitionIds: string[]): number[] {
  const indices = new Map(transitionIds.map((id, i) => [id, i]));
  const end = path.findIndex((id) => !indices.has(id));
  return path.slice(0, end < 0 ? undefined : end).map((id) => indices.get(id)!);
}

/** The run to show: the chosen moves, and from there a shortest way to accept, or else one that gets furthest. */
export function useRun({ pda, transitionIds }: Outline, place: Place<"run"> | null): Run {
  const [text, wanted] = [place?.input, place?.step ?? 0];
  const question = useMemo(
    () => (pda && text !== undefined ? { pda, input: readWord(text, inputAlphabetOf(pda)) } : null),
    [pda, text],
  );
  const path = indicesOf(place?.path ?? [], transitionIds);
  const verdict = useComputed("pda.run", question);
  const branch = useComputed("pda.explore", question && path.length > 0 ? { ...question, path, depth: 0 } : null);
  const [whole, chosen] = [verdict.answer, branch.answer];
  const moment = useMemo((): Moment | null => {
    const [fate, asked] = chosen ? [chosen.continuation, chosen.input] : [whole, whole?.input];
    const rest = fate && movesOf(fate);
    if (!rest || !asked) return null;
    const moves = (chosen?.path ?? []).concat(rest);
    const { pda, input: word } = asked;
    const step = Math.min(wanted, moves.length);
    const configuration = configurationAfter(pda, word, moves.slice(0, step));
    const tone = step < moves.length ? "active" : fate.accepted ? "good" : "bad";
    return { pda, word, moves, step, configuration, transition: moves[step - 1], tone };
  }, [whole, chosen, wanted]);
  return { verdict, branch, moment };
}

/** The state that a run is in, and the transition by which it came. */
export function highlightOf(outline: Outline, moment: Moment | null): Highlight | undefined {
  if (!moment || !isCurrent(outline, moment.pda)) return undefined;
  return {
    states: outline.stateIds.filter((_, i) => moment.pda.states[i] === moment.configuration.state),
    transitions: outline.transitionIds.filter((_, i) => i === moment.transition),
    tone: moment.tone,
  };
}
