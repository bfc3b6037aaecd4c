// The SVG of a drawing's pieces.
import { SUBSCRIPT_SCALE, type Arrow, type Box, type Point, type StateShape, type TextLine } from "@stackroom/document";
import type { ComponentProps, ReactNode } from "react";

const SUBSCRIPT_DROP = 0.22;

const pair = ({ x, y }: Point): string => `${x.toFixed(1)},${y.toFixed(1)}`;
export const pathOf = ({ curve: [start, ...rest] }: Arrow): string => `M${pair(start)}C${rest.map(pair).join(" ")}`;

export function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function ArrowLine({ arrow, color, bold }: { arrow: Arrow; color: string; bold?: boolean }): ReactNode {
  return (
    <>
      <path d={pathOf(arrow)} fill="none" stroke={color} strokeWidth={bold ? 2.5 : 1.4} />
      <polygon points={arrow.head.map(pair).join(" ")} fill={color} stroke={bold ? color : "none"} />
    </>
  );
}

/** A state's outline, `by` further out. */
export function Ring({
  state,
  by,
  ...rest
}: { state: StateShape; by: number } & Omit<ComponentProps<"rect">, "by">): ReactNode {
  return <rect {...grown(state.box, by)} rx={state.radius + by} fill="none" {...rest} />;
}

/** `y` is the baseline. Subscripts move by `dy`, since Firefox has no `baseline-shift`. */
export function Line({ line: { runs, size }, ...rest }: { line: TextLine } & ComponentProps<"text">): ReactNode {
  return (
    <text fontSize={size} className="whitespace-pre" {...rest}>
      {runs.map(({ text, italic, subscript }, i) => (
        <tspan
          key={i}
          fontStyle={italic ? "italic" : undefined}
          fontSize={subscript ? size * SUBSCRIPT_SCALE : undefined}
          dy={(Number(subscript) - Number(runs[i - 1]?.subscript ?? false)) * SUBSCRIPT_DROP * size || undefined}
        >
          {text}
        </tspan>
      ))}
    </text>
  );
}
