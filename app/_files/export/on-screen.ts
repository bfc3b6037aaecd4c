// What a sheet's run tool shows, as the options of an export.
import { readWord, terminalsOf, type Grammar } from "@stackroom/automata";
import type { ExportOptions } from "@stackroom/files";
import { useMemo } from "react";
import { useComputed } from "../../_client/compute.ts";
import { replay, TREES_LISTED } from "../../_grammar/word/derivation.ts";
import { readOutline } from "../../_pda/outline.ts";
import { indicesOf } from "../../_pda/run/use-run.ts";
import { useDocument } from "../../_workspace/context.ts";
import type { Place } from "../../_workspace/player.tsx";

export const BY_HAND = "hand";

/** `id` is the tree's number, or `BY_HAND`. */
type ListedTree = { id: string; title: string; options: Pick<ExportOptions, "tree" | "choices"> };

/** The word's trees, and last the one that people are making by hand. Without a grammar there are none. */
export function useTrees(
  grammar: Grammar | null,
  word: string,
  place: Place<"run"> | null,
): { trees: ListedTree[]; isListed: boolean } {
  const input = useMemo(() => grammar && readWord(word, terminalsOf(grammar)), [grammar, word]);
  const { answer, busy } = useComputed("grammar.derive", grammar && input && { grammar, input, trees: TREES_LISTED });
  const trees: ListedTree[] = (answer?.trees ?? []).map((_, i) => ({
    id: String(i + 1),
    title: `Tree ${i + 1}`,
    options: { tree: i + 1 },
  }));
  const made = place?.choices ?? [];
  const { nodes, expanded } = grammar ? replay(grammar, made) : { nodes: [], expanded: [] };
  const choices = expanded.map((node, step) => ({ at: made[step]!.at, rule: nodes[node]!.rule! }));
  if (choices.length > 0) trees.push({ id: BY_HAND, title: "Made by hand", options: { choices } });
  return { trees, isListed: !busy };
}

/** The transitions that people chose in a machine's run. */
export const usePath = (sheetId: string, place: Place<"run"> | null): number[] =>
  indicesOf(place?.path ?? [], useDocument(readOutline, sheetId).transitionIds);
