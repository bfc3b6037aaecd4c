import { configurationAfter, inputAlphabetOf, LimitError, runPda } from "@stackroom/automata";
import type { Convention, Pda } from "@stackroom/automata";
import { requireAtMost } from "../exports/limits.ts";
import { ACCEPTS_BY } from "../exports/machine.ts";
import type { ExportOptions } from "../exports/request.ts";
import { SHORTER, wordOf } from "../exports/words.ts";
import { longTable } from "./long-table.ts";
import { labelOf, stateNamer, topSide } from "./machine.ts";
import { Prose } from "./prose.ts";
import { breakable, machinePieces, totalWidth, type Piece } from "./symbols.ts";

const MOST_MOVES = 1_000;
/** Of the input and of the stack, in one row. */
const MOST_SYMBOLS = 40;

function shortened(symbols: string[], isReversed = false): Piece {
  const shown = symbols.length > MOST_SYMBOLS ? [...symbols.slice(0, MOST_SYMBOLS), "…"] : symbols;
  const pieces = machinePieces(isReversed ? shown.toReversed() : shown);
  return { latex: breakable(pieces), width: totalWidth(pieces) };
}

/** A shortest accepting run, or else a run that gets furthest, one configuration a row. */
export function traceLatex(pda: Pda, options: ExportOptions, convention: Convention): string[] {
  const word = wordOf(options, inputAlphabetOf(pda));
  const { run: accepting, rejection } = runPda(pda, word);
  const run = accepting ?? rejection?.run;
  if (!run) throw new LimitError(`This run is too long to export. ${SHORTER}`, MOST_MOVES);
  requireAtMost(run.length, MOST_MOVES, "An exported trace", "moves", SHORTER);

  const isReversed = topSide(convention) === "right";
  const name = stateNamer(pda);
  const rows = Array.from({ length: run.length + 1 }, (_, step) => {
    const { state, position, stack } = configurationAfter(pda, word, run.slice(0, step));
    const move = step === 0 ? { latex: "", width: 0 } : labelOf(pda.transitions[run[step - 1]!]!, convention);
    const number = { latex: String(step), width: String(step).length };
    return [number, move, name(state), shortened(word.slice(position)), shortened(stack, isReversed)];
  });
  const table = longTable(
    ["Step", "Move", "State", "Unread input", `Stack, top ${isReversed ? "last" : "first"}`],
    rows,
  );
  const shown = `$${breakable(machinePieces(word))}$`;
  if (!rejection) {
    return [`A shortest accepting run on ${shown}:`, table, `The machine accepts, by ${ACCEPTS_BY[pda.acceptBy]}.`];
  }
  const reason = new Prose(pda.states).sentences(rejection.explanation);
  return [`A run on ${shown} that reads as much as any:`, table, `The machine rejects. ${reason}`];
}
