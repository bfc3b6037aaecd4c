// The tree of choices around the present step: a few levels above it, and a few beneath.
import { printLabel, type Convention, type Exploration, type Pda, type RunNode } from "@stackroom/automata";
import { clsx } from "clsx";
import { Check, CornerDownRight, X } from "lucide-react";
import type { ReactNode } from "react";
import { Result } from "../../_results/result.tsx";
import { useFollowUp } from "../../_results/use-computed.ts";
import { Empty } from "../../_ui/notice.tsx";
import { useSome } from "../../_ui/use-some.tsx";
import { ConfigurationView } from "../parts.tsx";
import type { Moment } from "./use-run.ts";

const LEVELS = { above: 2, beneath: 3 };
const ROWS = 60;
/** The most that `pda.explore` takes. */
const MAX_PATH_LENGTH = 10_000;

type Row = { node: RunNode; path: number[]; level: number; onPath: boolean };

/** The nodes in reading order. The rows are flat so that the one with the focus stays when the top of the tree moves. */
function rowsOf({ path, nodes }: Exploration): Row[] {
  const top = Math.max(0, path.length - LEVELS.above);
  const rows: Row[] = [];
  const waiting: Row[] = [{ node: nodes[top]!, path: path.slice(0, top), level: 0, onPath: true }];
  for (let row = waiting.pop(); row; row = waiting.pop()) {
    rows.push(row);
    const depth = row.path.length;
    for (const branch of (row.node.branches ?? []).toReversed()) {
      const onPath = row.onPath && branch.transition === path[depth];
      const node = onPath ? nodes[depth + 1]! : branch;
      waiting.push({ node, path: [...row.path, branch.transition], level: row.level + 1, onPath });
    }
  }
  return rows;
}

function Prospect({ node: { accepts, canAccept, branches } }: { node: RunNode }): ReactNode {
  const Icon = canAccept ? Check : X;
  const hope = accepts ? "accepts" : "can accept";
  return (
    <span className={clsx("ml-auto flex shrink-0 items-center gap-1 text-xs", canAccept ? "text-good" : "text-bad")}>
      <Icon className="size-3.5" aria-hidden />
      {canAccept ? hope : branches?.length === 0 ? "stuck" : "cannot accept"}
    </span>
  );
}

type Shared = { convention: Convention; onChoose: (pda: Pda, path: number[]) => void };
type TreeProps = Shared & { tree: Exploration & { input: { pda: Pda; input: string[] } } };

function Tree({ tree, convention, onChoose }: TreeProps): ReactNode {
  const { pda, input: word } = tree.input;
  const [rows, more] = useSome(rowsOf(tree), ROWS);
  return (
    <div>
      <ul aria-label="Choices">
        {rows.map(({ node, path, level, onPath }) => (
          <li key={path.join()} aria-level={level + 1} className="flex">
            {Array.from({ length: level }, (_, i) => (
              <span key={i} className="grid w-4 shrink-0 place-items-center text-edge">
                {i === level - 1 ? (
                  <CornerDownRight className="size-3.5" aria-hidden />
                ) : (
                  <span className="h-full border-l" />
                )}
              </span>
            ))}
            <button
              type="button"
              aria-current={onPath && path.length === tree.path.length}
              className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2.5 rounded-lg px-2 py-1 text-left text-base wrap-anywhere hover:bg-sunken aria-[current=true]:bg-accent-soft"
              onClick={() => onChoose(pda, path)}
            >
              <ConfigurationView at={node.configuration} word={word} />{" "}
              {path.length > 0 && (
                <span className="font-math text-sm text-muted">
                  by {printLabel(pda.transitions[path.at(-1)!]!, convention)}
                </span>
              )}{" "}
              <Prospect node={node} />
            </button>
          </li>
        ))}
      </ul>
      {more}
    </div>
  );
}

export function ChoiceTree({ moment: { pda, word, moves, step }, ...shared }: Shared & { moment: Moment }): ReactNode {
  const isTooDeep = step > MAX_PATH_LENGTH - LEVELS.beneath;
  const computation = useFollowUp(
    "pda.explore",
    isTooDeep ? null : { pda, input: word, path: moves.slice(0, step), depth: LEVELS.beneath },
  );
  if (isTooDeep) return <Empty>Choices are shown for about the first 10,000 steps of a run.</Empty>;
  return (
    <>
      <p className="text-muted">Pick any configuration, and the run goes on from there.</p>
      <Result of={computation}>{(tree) => <Tree tree={tree} {...shared} />}</Result>
    </>
  );
}
