import { type DerivationNode } from "@stackroom/automata";
import { drawTree } from "@stackroom/document";
import { clsx } from "clsx";
import { useMemo, type ReactNode } from "react";
import { Line } from "../../_ui/shapes.tsx";
import { counted } from "../../_ui/counted.ts";
import { Scroller } from "../parts.tsx";

type Props = {
  nodes: Omit<DerivationNode, "rule">[];
  label: string;
  /** The variable that is lit, together with its children. */
  lit?: number | null;
  /** The variables whose children are still to come, and are drawn faintly. */
  waiting?: ReadonlySet<number>;
  onPoint?: (node: number | null) => void;
};

const INK = { variable: "fill-variable", terminal: "fill-terminal" };
/** A tree shrinks this far to fit, and scrolls after that. */
const SMALLEST_SCALE = 0.65;

/** A parse tree, finished or not. */
export const TreeView = (props: Props): ReactNode => (
  <Scroller label={props.label}>
    <TreePicture {...props} />
  </Scroller>
);

/** With `fits`, it shrinks as far as it must to lie within its parent. */
export function TreePicture({
  nodes,
  label,
  lit = null,
  waiting,
  onPoint,
  fits,
}: Props & { fits?: boolean }): ReactNode {
  const { width, height, nodes: shapes } = useMemo(() => drawTree(nodes), [nodes]);
  return (
    <svg
      role="img"
      aria-label={`${label}, with ${counted(nodes.length, "node")}`}
      viewBox={`0 0 ${width} ${height}`}
      style={{ maxWidth: `${width / 16}rem`, ...(fits ? { height: "100%" } : { minWidth: width * SMALLEST_SCALE }) }}
      className="mx-auto w-full font-math"
      textAnchor="middle"
    >
      {shapes.map(({ x, y, label, branch }, i) => {
        const { symbol, parent, children } = nodes[i]!;
        const isChild = lit !== null && parent === lit;
        const half = label.width / 2 + 6;
        return (
          <g
            key={i}
            data-lit={i === lit || isChild || undefined}
            opacity={waiting?.has(parent ?? -1) && !isChild ? 0.2 : 1}
          >
            {branch && (
              <path
                d={`M${branch.from.x} ${branch.from.y}L${branch.to.x} ${branch.to.y}`}
                strokeLinecap="round"
                className={isChild ? "stroke-accent stroke-2" : "stroke-edge"}
              />
            )}
            <g
              onPointerEnter={() => onPoint?.(children.length > 0 ? i : parent)}
              onPointerLeave={() => onPoint?.(null)}
            >
              <rect
                x={x - half}
                y={y - 13}
                width={2 * half}
                height={26}
                rx={7}
                className={clsx(
                  i === lit || isChild ? "fill-accent-soft" : "fill-transparent",
                  i === lit && "stroke-accent",
                )}
              />
              <Line
                line={label}
                x={x}
                y={y + 6}
                className={clsx("cursor-default", symbol ? INK[symbol.kind] : "fill-muted")}
              />
            </g>
          </g>
        );
      })}
    </svg>
  );
}
