import type { CykCell, Word } from "@stackroom/automata";
import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Terminal, Variable } from "../../_ui/math.tsx";
import { Commas, Scroller } from "../parts.tsx";

type Cell = Omit<CykCell, "splits"> & Partial<CykCell>;

type Props<Given> = {
  word: Word;
  /** In the order of filling. */
  cells: Given[];
  /** How many of the cells show their variables. */
  filled: number;
  /** The cell that is explained. The cells that its variables come from are marked too. */
  chosen?: Given;
  onChoose?: (cell: Given) => void;
  /** The indices of the cells that are marked as wrong. */
  faulty?: number[];
};

/** The table of CYK, standing on its word: a cell in the k-th row up is for the k symbols that begin beneath it. */
export function CykTriangle<Given extends Cell>({
  word,
  cells,
  filled,
  chosen,
  onChoose,
  faulty,
}: Props<Given>): ReactNode {
  const cuts = new Set(chosen?.splits?.map(({ at }) => at));
  const feeds = ({ from, to }: Cell): boolean =>
    (from === chosen?.from && cuts.has(to)) || (to === chosen?.to && cuts.has(from));
  return (
    <Scroller label="CYK table">
      <div className="grid w-max gap-1 p-1 font-math text-base">
        {cells.map((cell, i) => (
          <button
            key={i}
            type="button"
            disabled={i >= filled}
            aria-pressed={cell === chosen}
            onClick={() => onChoose?.(cell)}
            style={{ gridColumn: cell.from + 1, gridRow: word.length - (cell.to - cell.from) + 1 }}
            className={clsx(
              "min-h-10 max-w-32 min-w-12 rounded-md border px-2 py-1 wrap-anywhere disabled:border-dashed disabled:border-edge/50",
              cell === chosen
                ? "border-accent bg-accent-soft ring-1 ring-accent"
                : feeds(cell)
                  ? "border-good bg-good-soft"
                  : "enabled:bg-surface",
              faulty?.includes(i) && "border-dashed border-bad! bg-bad-soft!",
            )}
          >
            <span className="sr-only">
              Symbols {cell.from + 1} to {cell.to}
              {faulty?.includes(i) && ", wrong"}:{" "}
            </span>
            <span className={i < filled ? undefined : "invisible"}>
              {cell.variables.length === 0 && <span className="text-muted">∅</span>}
              <Commas of={cell.variables} show={(name) => <Variable name={name} />} />
            </span>
          </button>
        ))}
        {word.map((name, i) => (
          <span
            key={i}
            style={{ gridColumn: i + 1, gridRow: word.length + 1 }}
            className={clsx(
              "border-b-2 text-center text-lg",
              chosen && chosen.from <= i && i < chosen.to ? "border-accent" : "border-transparent",
            )}
          >
            <Terminal name={name} />
          </span>
        ))}
      </div>
    </Scroller>
  );
}
