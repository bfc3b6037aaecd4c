import type { CykCell, CykTable, Grammar, Word } from "@stackroom/automata";
import { useState, type ReactNode } from "react";
import { Result } from "../../_results/result.tsx";
import { useFollowUp } from "../../_results/use-computed.ts";
import { RuleView, Variable, WordView } from "../../_ui/math.tsx";
import { Empty } from "../../_ui/notice.tsx";
import { PlayerControls } from "../../_ui/player-controls.tsx";
import { ShortList } from "../parts.tsx";
import { RulesView } from "../rules-view.tsx";
import { CnfFacts } from "./cnf-facts.tsx";
import { CykTriangle } from "./cyk-triangle.tsx";
import type { ViewProps } from "./view-props.ts";

const MAX_WORD_LENGTH = 30;

function Splits({ grammar, word, cell }: { grammar: Grammar; word: Word; cell: CykCell }): ReactNode {
  const { from, to, splits } = cell;
  const part = (from: number, to: number): ReactNode => <WordView word={word.slice(from, to)} />;
  if (splits.length === 0) return <p>No variable derives {part(from, to)}.</p>;
  return (
    <div className="space-y-1">
      <p className="text-muted">What derives {part(from, to)}, and why:</p>
      <ShortList
        of={splits}
        label="Splits"
        show={({ rule, at }) => {
          const [left, right] = grammar.rules[rule]!.body;
          return (
            <>
              <RuleView rule={grammar.rules[rule]!} />
              {at !== null && (
                <>
                  , as <Variable name={left!.name} /> derives {part(from, at)} and <Variable name={right!.name} />{" "}
                  derives {part(at, to)}
                </>
              )}
            </>
          );
        }}
      />
    </div>
  );
}

function Filling({ grammar, word, place, change, table }: ViewProps & { table: CykTable }): ReactNode {
  const { cells, accepted } = table;
  const step = Math.min(place.step, cells.length);
  // Looking into an earlier cell is one's own affair, and lasts until the next step.
  const [picked, pick] = useState<{ cell: CykCell; step: number } | null>(null);
  const chosen = picked?.step === step && cells.includes(picked.cell) ? picked.cell : cells[step - 1];
  return (
    <>
      <PlayerControls step={step} last={cells.length} onStep={(step) => change({ step })} />
      <div role="group" aria-disabled={false} className="flex flex-wrap items-start gap-x-6 gap-y-3">
        <CykTriangle
          word={word}
          cells={cells}
          filled={step}
          chosen={chosen}
          onChoose={(cell) => pick({ cell, step })}
        />
        <div className="min-w-0 flex-1 basis-64 space-y-3">
          {step === cells.length && (
            <p className="font-medium">
              The start variable <Variable name={grammar.start} /> is {!accepted && "not "}in the top cell, so the word
              is {!accepted && "not "}in the language.
            </p>
          )}
          {chosen ? (
            <Splits grammar={grammar} word={word} cell={chosen} />
          ) : (
            <p className="text-muted">
              Step forward to fill the table from the bottom. A cell in row <i>k</i> gets the variables that derive the{" "}
              <i>k</i> symbols that begin beneath it.
            </p>
          )}
        </div>
      </div>
      {accepted && step === cells.length && <CnfFacts length={word.length} />}
    </>
  );
}

/** The grammar must be in Chomsky normal form. */
function Table(props: ViewProps): ReactNode {
  return (
    <Result of={useFollowUp("grammar.cyk", { grammar: props.grammar, input: props.word })}>
      {({ input, ...table }) => <Filling {...props} grammar={input.grammar} word={input.input} table={table} />}
    </Result>
  );
}

function TableOnCnf(props: ViewProps): ReactNode {
  return (
    <Result of={useFollowUp("grammar.convert", { grammar: props.grammar, to: "cnf" })}>
      {({ grammar }) => (
        <>
          <p className="text-muted">
            CYK needs Chomsky normal form, so this table uses the converted grammar beneath it.
          </p>
          <Table {...props} grammar={grammar} />
          <RulesView rules={grammar.rules} label="The grammar in CNF" className="rounded-lg border bg-surface p-3" />
        </>
      )}
    </Result>
  );
}

export function CykView(props: ViewProps): ReactNode {
  const analysis = useFollowUp("grammar.analyze", { grammar: props.grammar });
  if (props.word.length === 0)
    return (
      <Empty>The empty word needs no table. In Chomsky normal form, only an ε-rule of the start derives it.</Empty>
    );
  if (props.word.length > MAX_WORD_LENGTH)
    return <Empty>The table is drawn for words of up to {MAX_WORD_LENGTH} symbols. Try a shorter one.</Empty>;
  return (
    <Result of={analysis}>
      {({ isCnf, input: { grammar } }) =>
        isCnf ? <Table {...props} grammar={grammar} /> : <TableOnCnf {...props} grammar={grammar} />
      }
    </Result>
  );
}
