import { configurationAfter, inputAlphabetOf, LimitError, runPda } from "@stackroom/automata";
import type { Configuration, Convention, Pda } from "@stackroom/automata";
import { requireAtMost } from "../exports/limits.ts";
import { ACCEPTS_BY } from "../exports/machine.ts";
import type { ExportOptions } from "../exports/request.ts";
import { SHORTER, wordOf } from "../exports/words.ts";
import { labelLatex, longTable, topSide } from "./machine.ts";
import { Prose } from "./prose.ts";
import { breakable, machinePieces, namer, totalWidth, type Piece } from "./symbols.ts";

const MOST_MOVES = 1_000;
/** Of the input and of the stack, in one row. */
const MOST_SYMBOLS = 60;
/** In characters. A column with a wider cell becomes a paragraph. */
const NARROW = 20;
const WRAPPING = ">{\\raggedright\\arraybackslash}p{0.25\\linewidth}";

function shortened(symbols: string[], isReversed = false): Piece[] {
  const shown = symbols.length > MOST_SYMBOLS ? [...symbols.slice(0, MOST_SYMBOLS), "…"] : symbols;
  return machinePieces(isReversed ? shown.toReversed() : shown);
}

/** A shortest accepting run, or else a run that gets furthest, one configuration a row. */
export function traceLatex(pda: Pda, options: ExportOptions, convention: Convention): string[] {
  const word = wordOf(options, inputAlphabetOf(pda));
  const { run: accepting, rejection } = runPda(pda, word);
  const run = accepting ?? rejection?.run;
  if (!run) throw new LimitError(`This run is too long to export. ${SHORTER}`, MOST_MOVES);
  requireAtMost(run.length, MOST_MOVES, "An exported trace", "moves", SHORTER);

  const side = topSide(convention);
  const rowOf = ({ state, position, stack }: Configuration): { state: string; input: Piece[]; stack: Piece[] } => ({
    state,
    input: shortened(word.slice(position)),
    stack: shortened(stack, side === "right"),
  });
  const rows = Array.from({ length: run.length + 1 }, (_, moves) =>
    rowOf(configurationAfter(pda, word, run.slice(0, moves))),
  );
  const column = (part: "input" | "stack"): string =>
    rows.some((row) => totalWidth(row[part]) > NARROW) ? WRAPPING : "l";
  const name = namer(pda.states);
  const table = longTable(
    `rll${column("input")}${column("stack")}`,
    ["Step", "Move", "State", "Unread input", `Stack (top ${side})`],
    rows.map(({ state, input, stack }, step) => [
      String(step),
      step === 0 ? "start" : `$${labelLatex(pda.transitions[run[step - 1]!]!, convention)}$`,
      ...[name(state), breakable(input), breakable(stack)].map((cell) => `$${cell}$`),
    ]),
  );
  const shown = `$${breakable(machinePieces(word))}$`;
  if (!rejection) {
    return [`A shortest accepting run on ${shown}:`, table, `The machine accepts, by ${ACCEPTS_BY[pda.acceptBy]}.`];
  }
  const reason = new Prose(pda.states).sentences(rejection.explanation);
  return [`A run on ${shown} that reads as much as any:`, table, `The machine rejects. ${reason}`];
}
