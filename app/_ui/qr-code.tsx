import type { ReactNode } from "react";
import { encode } from "uqr";

/** Black on white in a dark page too, since some cameras read nothing else. */
export function QrCode({ text, label, className }: { text: string; label: string; className?: string }): ReactNode {
  const { data, size } = encode(text, { ecc: "M", border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={className}
    >
      <rect width={size} height={size} className="fill-white" />
      <path d={squares.join("")} className="fill-black" />
    </svg>
  );
}
