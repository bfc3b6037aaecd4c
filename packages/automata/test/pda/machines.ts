import { pdaOf } from "../support/models.ts";

export const repeat = (text, times) => [...text.repeat(times)];

export const anbn = pdaOf("s ε,ε/$ p; p a,ε/A p; p b,A/ε q; q b,A/ε q; q ε,$/ε f", { accepting: ["f"] });

export const mirror = (middle, acceptBy = "both") =>
  pdaOf(`p a,ε/a p; p b,ε/b p; p ${middle},ε/ε q; q a,a/ε q; q b,b/ε q`, { accepting: ["q"], acceptBy });

/** Deterministic. It takes 2^(depth + 1) − 1 moves to empty its stack. */
export function doubler(depth, more = "") {
  const moves = Array.from({ length: depth }, (_, i) => `p ε,D${i + 1}/D${i} D${i} p`);
  return pdaOf(`p ε,D0/ε p; ${moves.join(";")}; ${more}`, { initialStack: [`D${depth}`], acceptBy: "empty-stack" });
}
