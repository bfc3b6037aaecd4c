import { displayName } from "@stackroom/automata";
import { drawTree } from "@stackroom/document";
import { clsx } from "clsx";
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { Epsilon, GrammarSymbolView } from "../../../_ui/math.tsx";
import type { TreeNode } from "./use-tree.ts";

/** The drawing is stretched so that a finger fits on a node: across, as far as there is room. */
const STRETCH = { down: 1.2, least: 1.2, most: 1.9 };
/** How far from a node's middle its lines end. */
const CLEARANCE = 19;
/** How much is kept in sight around a node: its neighbours, and a level of children. */
const SURROUNDINGS = 72;

type Props = {
  nodes: TreeNode[];
  selected: TreeNode | undefined;
  faulty: number[];
  /** Counts this person's edits. A classmate's do not move the view. */
  edits: number;
  onSelect: (node: TreeNode, by: "pointer" | "keyboard") => void;
  onClear: (node: TreeNode) => void;
};

export const isVariable = ({ symbol }: Pick<TreeNode, "symbol">): boolean => symbol?.kind === "variable";

/** Unlike `scrollIntoView`, this leaves the page where it is, which after a check is at the feedback. */
function reveal(box: HTMLElement, node: Element | null): void {
  if (!node) return;
  const [outer, inner] = [box.getBoundingClientRect(), node.getBoundingClientRect()];
  const shift = (before: number, after: number): number => {
    const wanted = Math.min(SURROUNDINGS, (before + after) / 2);
    return Math.min(before - wanted, 0) + Math.max(wanted - after, 0);
  };
  box.scrollBy(
    shift(inner.left - outer.left, outer.right - inner.right),
    shift(inner.top - outer.top, outer.bottom - inner.bottom),
  );
}

/** A tree whose variables are buttons. It is one stop for Tab, and the arrow keys move within it. */
export function TreeCanvas({ nodes, selected, faulty, edits, onSelect, onClear }: Props): ReactNode {
  const { width, height, nodes: shapes } = useMemo(() => drawTree(nodes), [nodes]);
  const [focusedId, setFocusedId] = useState<string | null>(null);
  const stop = nodes.find(({ id }) => id === focusedId) ?? selected ?? nodes[0];
  const levels = [...new Set(shapes.map(({ y }) => y))];
  const left = (index: number): string => `${(100 * shapes[index]!.x) / width}%`;
  const top = (index: number): number => shapes[index]!.y * STRETCH.down;
  /** The variables at a node's level, from left to right. */
  const rowOf = (index: number): number[] =>
    [...nodes.keys()].filter((other) => shapes[other]!.y === shapes[index]!.y && isVariable(nodes[other]!));

  const box = useRef<HTMLDivElement>(null);
  const [firstFault] = faulty;
  useEffect(() => {
    reveal(box.current!, box.current!.querySelector(edits > 0 ? "[aria-pressed=true]" : "[tabindex='0']"));
  }, [edits]);
  useEffect(() => reveal(box.current!, box.current!.querySelector(`[data-index="${firstFault}"]`)), [firstFault]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>, index: number): void {
    const [node, row] = [nodes[index]!, rowOf(index)];
    if (event.key === "Delete" || event.key === "Backspace") return onClear(node);
    const targets: Record<string, number | null | undefined> = {
      ArrowUp: node.parent,
      ArrowDown: node.children.find((child) => isVariable(nodes[child]!)),
      ArrowLeft: row[row.indexOf(index) - 1],
      ArrowRight: row[row.indexOf(index) + 1],
    };
    if (!(event.key in targets)) return;
    event.preventDefault();
    event.currentTarget.parentElement!.querySelector<HTMLElement>(`[data-index="${targets[event.key]}"]`)?.focus();
  }

  function nameOf(index: number): string {
    const { symbol, rule } = nodes[index]!;
    const depth = levels.indexOf(shapes[index]!.y);
    const place = depth === 0 ? "the root" : `${depth} below the root, variable ${rowOf(index).indexOf(index) + 1}`;
    const said = `${displayName(symbol!.name)}, ${place}: ${rule ?? "needs a rule"}`;
    return faulty.includes(index) ? `${said}, wrong` : said;
  }

  return (
    <div className="group">
      {/* A tall tree scrolls by itself, so its rules stay in sight. Sticky rules would slide under a lesson's banners. */}
      <div
        ref={box}
        role="group"
        aria-label="Your tree"
        className="max-h-[max(16rem,100dvh-24rem)] overflow-auto px-1 py-3"
      >
        <div
          className="relative mx-auto text-xl"
          style={{ minWidth: width * STRETCH.least, maxWidth: width * STRETCH.most, height: height * STRETCH.down }}
        >
          <svg aria-hidden className="absolute size-full">
            {nodes.map(
              ({ id, parent }, index) =>
                parent !== null && (
                  <line
                    key={id}
                    x1={left(parent)}
                    y1={top(parent) + CLEARANCE}
                    x2={left(index)}
                    y2={top(index) - CLEARANCE}
                    strokeLinecap="round"
                    className={clsx(
                      faulty.includes(parent)
                        ? "stroke-bad stroke-2"
                        : nodes[parent] === selected
                          ? "stroke-accent stroke-2"
                          : "stroke-edge",
                    )}
                  />
                ),
            )}
          </svg>
          {nodes.map((node, index) => {
            const place = { left: left(index), top: top(index) };
            const centred = "absolute -translate-1/2 whitespace-nowrap";
            const label = node.symbol ? <GrammarSymbolView symbol={node.symbol} /> : <Epsilon />;
            if (!isVariable(node))
              return (
                <span key={node.id} style={place} className={centred}>
                  {label}
                </span>
              );
            const isFaulty = faulty.includes(index);
            return (
              <button
                key={node.id}
                type="button"
                data-index={index}
                aria-label={nameOf(index)}
                aria-pressed={node === selected}
                tabIndex={node === stop ? 0 : -1}
                style={place}
                // A click that a key made has no count.
                onClick={({ detail }) => onSelect(node, detail === 0 ? "keyboard" : "pointer")}
                onKeyDown={(event) => onKeyDown(event, index)}
                onFocus={() => setFocusedId(node.id)}
                onBlur={() => setFocusedId(null)}
                className={clsx(
                  centred,
                  "h-9 min-w-9 scroll-m-8 rounded-lg px-1 before:absolute before:inset-x-0 before:-inset-y-2.5",
                  node.rule === null ? "border-2 border-dashed" : "border",
                  isFaulty
                    ? "border-bad bg-bad-soft"
                    : node === selected
                      ? "border-accent bg-accent-soft"
                      : "bg-surface hover:bg-sunken",
                  !isFaulty && node !== selected && node.rule === null && "border-edge",
                  node === selected && "ring-2 ring-accent/40",
                )}
              >
                {label}
              </button>
            );
          })}
        </div>
      </div>
      <p className="hidden pb-2 text-center text-[13px] text-muted group-has-focus-visible:block">
        Arrow keys move, Enter goes to the rules, Delete removes a branch.
      </p>
    </div>
  );
}
