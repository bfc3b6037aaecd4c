import { variablesOf, type CykCell, type Grammar, type Word } from "@stackroom/automata";
import { ArrowRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { CykTriangle } from "../../_grammar/word/cyk-triangle.tsx";
import { Button } from "../../_ui/button.tsx";
import { Variable, WordView } from "../../_ui/math.tsx";
import type { Faults } from "../columns.tsx";
import { Toggle } from "./toggle.tsx";

type Cell = Omit<CykCell, "splits">;
type Props = { sheetId: string; grammar: Grammar; word: Word; cells: Cell[]; faults: Faults };

export function CykEditor({ sheetId, grammar, word, cells, faults }: Props): ReactNode {
  const [at, setAt] = useState(0);
  const cell = cells[at];
  if (!cell) return <p className="text-muted">The empty word has no cells to fill.</p>;
  const { from, to, variables } = cell;
  return (
    <>
      <p className="text-muted">Click a cell, then tick its variables. Begin with the bottom row.</p>
      <CykTriangle
        word={word}
        cells={cells}
        filled={cells.length}
        chosen={cell}
        onChoose={(chosen) => setAt(cells.indexOf(chosen))}
        faulty={faults.map(({ index }) => index)}
      />
      <fieldset className="min-w-0 space-y-2">
        <legend className="font-semibold">
          Which variables derive{" "}
          <span className="font-normal">
            <WordView word={word.slice(from, to)} />
          </span>
          ?
        </legend>
        <div className="flex flex-wrap items-center gap-2">
          {variablesOf(grammar).map((name) => (
            <Toggle key={name} sheetId={sheetId} tick={[from, to, name]} on={variables.includes(name)}>
              <Variable name={name} />
            </Toggle>
          ))}
          <Button look="quiet" icon={ArrowRight} className="text-accent" onClick={() => setAt((at + 1) % cells.length)}>
            Next cell
          </Button>
        </div>
      </fieldset>
    </>
  );
}
