import type { Pda } from "../../packages/automata/src/index.ts";
import { pdaOf } from "../../packages/automata/test/support/models.ts";

export const byState = (moves: string, accepting = ["f"]): Pda => pdaOf(moves, { initialStack: ["Z"], accepting });
export const byStack = (moves: string, bottom = "Z"): Pda =>
  pdaOf(moves, { initialStack: [bottom], acceptBy: "empty-stack" });
export const byBoth = (moves: string, accepting: string[]): Pda => pdaOf(moves, { accepting, acceptBy: "both" });

/** Model-written right answers to the library's exercises that ask for a machine, each built differently from the reference. */
export const MACHINE_ANSWERS: Record<string, Pda[]> = {
  "pda-anbn": [
    byState("p a,Z/A Z p; p a,A/A A p; p b,A/ε q; q b,A/ε q; q ε,Z/Z f; p ε,Z/Z f"),
    byStack("q a,S/S B q; q ε,S/ε q; q b,B/ε q", "S"),
  ],
  "pda-anb2n": [
    byState("p a,ε/A p; p ε,ε/ε q; q b,A/A r; r b,A/ε q; q ε,Z/ε f"),
    byBoth("p a,ε/B B p; p b,B/ε q; q b,B/ε q", ["p", "q"]),
  ],
  "pda-brackets": [
    byState("f (,Z/X Z p; p (,X/X X p; p ),X/ε p; p ε,Z/Z f"),
    byStack("q ε,S/S S q; q ε,S/( S ) q; q ε,S/ε q; q (,(/ε q; q ),)/ε q", "S"),
  ],
  "pda-even-palindromes": [
    byState("s ε,Z/Z f; s ε,Z/Z p; p a,ε/A p; p b,ε/B p; p a,A/ε q; p b,B/ε q; q a,A/ε q; q b,B/ε q; q ε,Z/Z f"),
    byStack("q a,S/S A q; q b,S/S B q; q ε,S/ε q; q a,A/ε q; q b,B/ε q", "S"),
  ],
  "pda-equal-counts": [
    byState("q a,Z/A Z q; q a,A/A A q; q a,B/ε q; q b,Z/B Z q; q b,B/B B q; q b,A/ε q; q ε,Z/Z f"),
    byStack("q a,S/S B S q; q b,S/S A S q; q ε,S/ε q; q a,A/ε q; q b,B/ε q", "S"),
  ],
  "pda-sum": [
    byBoth("p a,ε/A p; p b,ε/B q; q b,ε/B q; p c,A/ε r; q c,B/ε r; r c,A/ε r; r c,B/ε r", ["p", "r"]),
    byStack("q a,S/S C q; q ε,S/T q; q b,T/T C q; q ε,T/ε q; q c,C/ε q", "S"),
  ],
  "pda-between-n-and-2n": [
    byState("p a,ε/A p; p ε,ε/ε q; q b,A/ε q; q b,A/ε r; r b,ε/ε q; q ε,Z/ε f"),
    byBoth("p a,ε/B p; p ε,ε/ε q; q a,ε/B B q; q ε,ε/ε r; r b,B/ε r", ["r"]),
  ],
  "pda-either-pair": [
    byState(
      "p a,ε/A p; p ε,ε/ε q; q b,A/ε q; q ε,Z/Z g; g c,Z/Z g; p ε,ε/M u; u b,ε/B u; u ε,ε/ε v; v c,B/ε v; v ε,M/ε f",
      ["f", "g"],
    ),
    byStack(
      "q ε,S/X K q; q ε,S/L Y q; q a,X/X B q; q ε,X/ε q; q b,Y/Y C q; q ε,Y/ε q; q a,L/L q; q ε,L/ε q; q c,K/K q; " +
        "q ε,K/ε q; q b,B/ε q; q c,C/ε q",
      "S",
    ),
  ],
  "dpda-marked-mirror": [
    byStack("q a,S/S A q; q b,S/S B q; q c,S/ε q; q a,A/ε q; q b,B/ε q", "S"),
    byState(
      "s c,ε/ε f; s a,ε/X p; s b,ε/Y p; p a,ε/A p; p b,ε/B p; p c,ε/ε q; q a,A/ε q; q b,B/ε q; q a,X/ε f; q b,Y/ε f",
    ),
  ],
  "dpda-anbn": [
    byState("s a,Z/A Z p; p a,A/A A p; p b,A/ε q; q b,A/ε q; q ε,Z/Z f", ["s", "f"]),
    byBoth("p a,ε/A p; p b,A/ε q; q b,A/ε q", ["p", "q"]),
  ],
  "dpda-equal-counts": [
    byState("f a,Z/A Z q; f b,Z/B Z q; q a,A/A A q; q b,B/B B q; q a,B/ε q; q b,A/ε q; q ε,Z/Z f"),
    byState("f a,Z/X Z p; p a,X/X X p; p b,X/ε p; p ε,Z/Z f; f b,Z/X Z q; q b,X/X X q; q a,X/ε q; q ε,Z/Z f"),
  ],
  "pda-prefixes-one-state": [
    byState("f a,Z/A Z f; f a,A/A A f; f b,A/ε f"),
    byStack("q a,S/S q; q a,S/S B S q; q ε,S/ε q; q b,B/ε q", "S"),
  ],
  "pda-at-least-two-states": [
    byBoth("p a,ε/A p; p a,ε/ε p; p ε,ε/ε q; q b,A/ε q", ["q"]),
    byStack("q a,S/S B q; q ε,S/ε q; q b,B/ε q; q ε,B/ε q", "S"),
  ],
  "pda-palindromes-four-states": [
    byStack("q a,S/S A q; q b,S/S B q; q a,S/ε q; q b,S/ε q; q ε,S/ε q; q a,A/ε q; q b,B/ε q", "S"),
    byState("p a,ε/A p; p b,ε/B p; p ε,ε/ε q; p ε,A/ε q; p ε,B/ε q; q a,A/ε q; q b,B/ε q; q ε,Z/Z f"),
  ],
};
