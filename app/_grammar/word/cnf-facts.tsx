import type { ReactNode } from "react";
import { counted } from "../../_ui/counted.ts";
import { Notice } from "../../_ui/notice.tsx";

/** What Chomsky normal form says of a derived word of `length` symbols, and of a tree of `depth` edges for it. */
export function CnfFacts({ length, depth }: { length: number; depth?: number }): ReactNode {
  if (length === 0) return null;
  return (
    <Notice tone="info" title="In Chomsky normal form">
      <p>
        A word of length <i>n</i> takes exactly 2<i>n</i> − 1 steps: here 2 · {length} − 1 = {2 * length - 1}.
      </p>
      <p>
        A tree whose longest path has <i>i</i> edges yields at most 2
        <sup>
          <i>i</i> − 1
        </sup>{" "}
        symbols:{" "}
        {depth === undefined ? (
          `here every tree needs a path of at least ${counted(Math.ceil(Math.log2(length)) + 1, "edge")}.`
        ) : (
          <>
            here <i>i</i> = {depth}, and {length} ≤ 2<sup>{depth - 1}</sup>.
          </>
        )}
      </p>
    </Notice>
  );
}
